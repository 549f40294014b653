import { get, url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, number, sentence } from '../lib/format.js';
import { watch } from '../lib/live.js';
import { shop } from '../lib/shop.js';
import { button, empty, heading, named, notice } from '../parts/basics.js';
import { labelCard, problemCount, STATES } from '../parts/label.js';
import { PagedList } from '../parts/list.js';

/** Kept while a single label is looked at, so that going back finds the list as it was. */
const query = { limit: 24, state: '' };

export function showLabelsOf(text) {
  Object.assign(query, { q: text, state: '', offset: 0 });
  location.hash = '#/labels';
}

function summary(counts, total) {
  const problems = problemCount(counts);
  if (total === 0) return 'There are no labels yet.';
  if (problems > 0) return `${count(problems, 'label needs', 'labels need')} a look. Problems come first.`;
  if (counts.sending > 0) return `${count(counts.sending, 'label has', 'labels have')} yet to confirm a change.`;
  return counts.ok > 0 ? 'Every label in use has confirmed what it shows.' : 'No label is linked to a product yet.';
}

const outage = ({ name, labels }) =>
  notice(
    'bad',
    `None of the ${number(labels)} labels on “`,
    named(name),
    '” answers. Check the power and the cable of the box that sends to them.',
  );

export function labelsView() {
  const list = new PagedList('/api/labels', query);
  const ports = watch(async () => (shop()?.labels.silent || shop()?.labels.unconfirmed ? get('/api/ports') : []));
  const filter = (state, text, amount, tone) =>
    button([h('strong', number(amount)), h('span', text)], () => list.change({ state }), {
      class: amount > 0 ? tone : 'zero',
      'aria-pressed': query.state === state,
    });

  return () => {
    const counts = shop().labels;
    const total = Object.values(counts).reduce((sum, amount) => sum + amount);
    return [
      heading(
        'Labels',
        summary(counts, total),
        list.searchBox('Search or scan', label => {
          location.hash = url`#/labels/${label.id}`;
        }),
      ),
      h(
        'div.stack',
        shop().warnings.map(warning => notice('warn', sentence(warning))),
        ports.value?.filter(port => port.labels > 1 && port.silent === port.labels).map(outage),
      ),
      h(
        'div.filters',
        { role: 'group', 'aria-label': 'Show only' },
        filter('', 'All', total),
        Object.entries(STATES).map(([state, { text, tone }]) => filter(state, text, counts[state], tone)),
      ),
      list.view(
        labels => h('ul.cards', labels.map(labelCard)),
        total === 0
          ? empty('No labels yet', 'Whoever installs the labels adds them to the server, and they then appear here.')
          : empty('No label matches', 'Search by product, item number, place or the label’s own code.'),
      ),
    ];
  };
}
