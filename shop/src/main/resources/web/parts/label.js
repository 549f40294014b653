// How a label's state is put into words and pictures, wherever it appears.
import { url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { ago, money } from '../lib/format.js';
import { glass, named, pill } from './basics.js';
import { icon } from './icons.js';

export const STATES = {
  unconfirmed: { text: 'Not confirmed', tone: 'bad', icon: 'alert' },
  sending: { text: 'Updating', tone: 'busy', icon: 'clock' },
  silent: { text: 'Silent', tone: 'warn', icon: 'silent' },
  'battery-weak': { text: 'Battery weak', tone: 'warn', icon: 'weak' },
  ok: { text: 'Confirmed', tone: 'good', icon: 'check' },
  blank: { text: 'Blank', tone: 'plain', icon: 'blank' },
};

export const problemCount = counts => counts.unconfirmed + counts.silent + counts['battery-weak'];

export const titleOf = label => label.productName ?? label.sign ?? label.sku ?? 'No product yet';

export function statePill({ state }) {
  return pill(STATES[state].tone, STATES[state].text, STATES[state].icon);
}

export function confirmedGlass(label) {
  const address = label.picture && url`/api/labels/${label.id}/picture?version=${label.picture}`;
  return glass(address, `What label ${label.id} last confirmed`, 'Nothing confirmed yet');
}

export const wantedPrice = label => (label.priceMinor == null ? null : money(label.priceMinor, label.currency));

export const shownPrice = label =>
  label.confirmedPriceMinor == null ? null : money(label.confirmedPriceMinor, label.confirmedCurrency);

/** Says how the shelf differs from what it should show. */
export function difference(label) {
  const [wanted, shown] = [wantedPrice(label), shownPrice(label)];
  if (label.confirmed || wanted === shown) return null;
  return h('p.difference', h('strong', `Should show ${wanted ?? 'no price'}`), shown && `, not ${shown}`);
}

export function battery({ batteryMillivolts, batteryWeak }) {
  if (batteryMillivolts == null) return h('span', 'Battery unknown');
  return h(
    'span',
    { class: batteryWeak && 'weak' },
    icon(batteryWeak ? 'weak' : 'battery'),
    h('span.unseen', 'Battery '),
    batteryWeak ? 'Weak' : 'Good',
  );
}

export const heard = label => (label.lastHeard ? `Heard ${ago(label.lastHeard)}` : 'Never heard');

export function labelCard(label) {
  return h(
    'li',
    { key: label.id },
    h(
      'a.card.label',
      { href: url`#/labels/${label.id}`, class: `is-${label.state}` },
      h('div.shelf', confirmedGlass(label)),
      h(
        'div.about',
        h('strong.name', named(titleOf(label))),
        h('p.faint', label.name && [named(label.name), ' · '], label.id),
        difference(label),
        h('div.vitals', statePill(label), label.state !== 'battery-weak' && battery(label), h('span', heard(label))),
      ),
    ),
  );
}
