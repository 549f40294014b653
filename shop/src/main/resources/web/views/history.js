import { url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { moment, money, wallClock } from '../lib/format.js';
import { empty, heading, named, pill } from '../parts/basics.js';
import { icon } from '../parts/icons.js';
import { PagedList } from '../parts/list.js';

const KINDS = {
  price: ['busy', 'Price set'],
  sale: ['busy', 'Sale'],
  confirmed: ['good', 'Shelf confirmed'],
  bound: ['plain', 'Label linked'],
  unbound: ['plain', 'Label cleared'],
  deleted: ['warn', 'Deleted'],
};

const LOCAL_TIME = /\d{4}-\d\d-\d\dT[\d:]+/g;

const row = ({ id, at, kind, who, sku, name, label, oldMinor, newMinor, currency, note }) =>
  h(
    'li',
    { key: id },
    h('div.when', moment(at), h('small', named(who))),
    h('div.kind', pill(...KINDS[kind])),
    h(
      'div.main',
      h('strong', named(name ?? sku ?? label)),
      h(
        'small',
        [sku, label && `label ${label}`, kind === 'sale' ? note?.replace(LOCAL_TIME, wallClock) : note]
          .filter(Boolean)
          .join(' · '),
      ),
    ),
    h(
      'p.prices',
      oldMinor != null && oldMinor !== newMinor && h('s', h('span.unseen', 'was '), money(oldMinor, currency)),
      newMinor != null && h('strong', money(newMinor, currency)),
    ),
  );

export function historyView() {
  const list = new PagedList('/api/history', { limit: 50 });
  return () => [
    heading(
      'History',
      'Who changed which price, and when each shelf confirmed it.',
      list.searchBox('Product or label'),
      h('a.button', { href: url`/api/history.csv?q=${list.query.q ?? ''}`, download: '' }, icon('download'), 'Export'),
    ),
    list.view(entries => h('ul.card.rows.history', entries.map(row)), empty('Nothing found', 'Try fewer letters.')),
  ];
}
