import { get, send, url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, moment, number } from '../lib/format.js';
import { watch } from '../lib/live.js';
import { Task } from '../parts/actions.js';
import { failure, heading, loaded, named, pill } from '../parts/basics.js';
import { dropZone, onlyFile, requireSize } from '../parts/drop.js';

const MAX_MEBIBYTES = 20;

function outcome({ state, progress }) {
  if (state === 'unreadable') return pill('warn', 'Needs your help', 'alert');
  if (state !== 'approved') return pill('plain', 'Not approved', 'clock');
  if (progress.failed > 0) return pill('bad', `${number(progress.failed)} not confirmed`, 'alert');
  if (progress.waiting > 0) return pill('busy', `${number(progress.waiting)} updating`, 'clock');
  return pill('good', progress.labels ? `${count(progress.confirmed, 'label')} confirmed` : 'Approved', 'check');
}

const row = entry =>
  h(
    'li',
    { key: entry.id },
    h(
      'div.main',
      h('a', { href: url`#/imports/${entry.id}` }, named(entry.fileName)),
      h('small', `${moment(entry.at)} · `, named(entry.who)),
    ),
    outcome(entry),
  );

export function importsView() {
  const recent = watch(() => get('/api/imports?limit=8'));
  const task = new Task();
  const take = files =>
    task.run(async () => {
      const file = onlyFile(files);
      requireSize(files, MAX_MEBIBYTES);
      const draft = await send('POST', url`/api/imports?fileName=${file.name}`, file);
      location.hash = url`#/imports/${draft.id}`;
    });

  return () => [
    heading('Import prices', 'Nothing changes on the shelves until you have looked it over and approved it.'),
    dropZone({
      title: 'Drop your till’s export here, or choose a file',
      hint: `CSV or Excel (XLSX), just as it was saved, up to ${MAX_MEBIBYTES} MiB`,
      busy: task.busy,
      take,
    }),
    failure(task.error),
    loaded(
      recent,
      entries => entries.length > 0 && h('section', h('h2', 'Earlier imports'), h('ul.card.rows', entries.map(row))),
    ),
  ];
}
