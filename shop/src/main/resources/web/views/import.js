import { get, send, url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, moment, number, sentence } from '../lib/format.js';
import { watch } from '../lib/live.js';
import { shop } from '../lib/shop.js';
import { form, Task } from '../parts/actions.js';
import { backLink, button, failure, heading, loaded, named, notice, tick } from '../parts/basics.js';
import { Changes } from './import-changes.js';
import { Columns, doubtsAlphabet } from './import-columns.js';
import { showLabelsOf } from './labels.js';

const FEW_REMARKS = 3;

const figure = (amount, text, tone) =>
  h('div', { class: amount > 0 && tone }, h('strong', number(amount)), h('span', text));

const remarks = (tone, title, lines, total) =>
  total > 0 &&
  notice(
    tone,
    h(
      'details',
      { open: total <= FEW_REMARKS },
      h('summary', title),
      h(
        'ul',
        lines.map(line => h('li', sentence(line))),
      ),
      total > lines.length && h('p', `These are the first ${lines.length}.`),
    ),
  );

function progressCard({ progress: { labels, confirmed, waiting, failed }, counts, badRows }) {
  const title =
    labels === 0
      ? 'Saved. No label had to change.'
      : confirmed === labels
        ? `Done. ${labels === 1 ? 'The label has' : `All ${number(labels)} labels have`} confirmed.`
        : `${number(confirmed)} of ${count(labels, 'label')} confirmed`;
  // An export that is dropped a second time changes nothing, although the shelves may still lack its prices.
  const others = shop() ? shop().labels.unconfirmed + shop().labels.sending : 0;
  return h(
    'section.card.padded.stack',
    h('h2', { 'aria-live': 'polite' }, title),
    labels > 0 && h('progress', { max: labels, value: confirmed, 'aria-label': 'Labels that have confirmed' }),
    waiting > 0 && h('p.faint', `${number(waiting)} still updating. You can leave this page meanwhile.`),
    failed > 0 &&
      notice('bad', `${count(failed, 'label has', 'labels have')} not confirmed, and may show an old price.`),
    confirmed === labels &&
      others > 0 &&
      notice('warn', `${count(others, 'label')} in the shop may still show an old price.`),
    remarks(
      'warn',
      `${count(counts.bad, 'row was', 'rows were')} left out, so a price may be old`,
      badRows,
      counts.bad,
    ),
    h(
      'div.actions',
      button('See the labels', () => showLabelsOf('')),
    ),
  );
}

/** One export, from how it was read to the labels that have confirmed it. */
export function importView(id) {
  const address = url`/api/imports/${id}`;
  const source = watch(() => get(address));
  const task = new Task();
  const changes = new Changes(address);
  const columns = new Columns(settings => send('PUT', `${address}/settings`, settings));

  const discard = () =>
    task.run(async () => {
      await send('DELETE', address);
      location.hash = '#/imports';
    });

  function approval({ counts, preview }) {
    const total = counts.added + counts.changed;
    const scope = changes.excluded.size ? `all but ${number(changes.excluded.size)}` : count(total, 'change');
    const approve = () => {
      if (columns.edited) throw new Error('you changed how the file is read; press “Read again” first');
      return send('POST', `${address}/approval`, { preview, skipBad: counts.bad > 0, excluded: [...changes.excluded] });
    };
    return h(
      'section.card.approval',
      { key: preview },
      form(
        task,
        approve,
        h(
          'div.ticks',
          counts.suspicious > 0 &&
            tick(`I have checked the unusual ${counts.suspicious > 1 ? 'prices' : 'price'}`, { required: true }),
          counts.bad > 0 && tick(`Leave out ${count(counts.bad, 'row')} that cannot be read`, { required: true }),
          failure(task.error),
        ),
        h('div.actions', button('Discard', discard), h('button.primary', total > 0 ? `Approve ${scope}` : 'Approve')),
      ),
    );
  }

  function review(draft) {
    const { state, counts } = draft;
    const ready = state === 'ready';
    const others = draft.warnings.filter(warning => !doubtsAlphabet(warning));
    return [
      state === 'unreadable' && notice('warn', h('strong', 'This file needs your help. '), sentence(draft.error)),
      state === 'stale' &&
        notice(
          'warn',
          h('p', 'Prices have changed since this file was read.'),
          button('Compare again', () => task.run(() => send('PUT', `${address}/settings`, draft.settings))),
        ),
      draft.warnings
        .filter(doubtsAlphabet)
        .map(warning => notice('warn', h('strong', 'Check the names. '), sentence(warning))),
      columns.view(draft),
      ready &&
        h(
          'div.figures',
          figure(counts.changed, 'Changed'),
          figure(counts.added, 'New'),
          figure(counts.unchanged, 'Unchanged'),
          figure(counts.suspicious, 'Unusual', 'warn'),
          figure(counts.bad, 'Unreadable', 'bad'),
        ),
      remarks('bad', `${count(counts.bad, 'row')} cannot be read`, draft.badRows, counts.bad),
      remarks('warn', `${count(others.length, 'thing')} to know`, others, others.length),
      ready && changes.view(draft),
      ready ? approval(draft) : h('div.stack', failure(task.error), h('div.actions', button('Discard', discard))),
    ];
  }

  return () => [
    backLink('#/imports', 'Import'),
    loaded(source, draft =>
      h(
        'div.stack',
        heading(named(draft.fileName), [`${moment(draft.at)} · `, named(draft.who)]),
        draft.state === 'approved' ? progressCard(draft) : review(draft),
      ),
    ),
  ];
}
