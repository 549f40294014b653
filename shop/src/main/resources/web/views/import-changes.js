import { url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, money, percentChange, sentence } from '../lib/format.js';
import { empty, glass, named, pill } from '../parts/basics.js';
import { icon } from '../parts/icons.js';
import { PagedList } from '../parts/list.js';

function prices({ oldMinor, oldCurrency, newMinor, currency, suspicion }) {
  const moved = oldMinor != null && (oldMinor !== newMinor || oldCurrency !== currency);
  return h(
    'p.prices',
    moved && [h('s', h('span.unseen', 'was '), money(oldMinor, oldCurrency)), ' '],
    h('strong', money(newMinor, currency)),
    moved && !suspicion && pill('plain', percentChange(oldMinor, newMinor)),
    oldMinor == null && pill('plain', 'New'),
  );
}

/** What an import would change, and which of that the user has left out. */
export class Changes {
  excluded = new Set();
  #address;
  #preview;
  #settings;
  #list;

  constructor(address) {
    this.#address = address;
  }

  /** Each reading of the file gets a list of its own, so that nobody approves one while looking at another. */
  view({ preview, settings }) {
    if (preview !== this.#preview) {
      this.#list?.source.stop();
      this.#list = new PagedList(`${this.#address}/changes`, { limit: 20 });
      this.#preview = preview;
    }
    if (JSON.stringify(settings) !== this.#settings) this.excluded.clear();
    this.#settings = JSON.stringify(settings);
    return h(
      'section',
      { key: `changes ${preview}` },
      h('h2', 'What will change'),
      this.#list.view(
        changes =>
          h(
            'ul.card.rows.changes',
            changes.map(change => this.#row(change)),
          ),
        empty('Nothing', 'The shop has these products and prices already.'),
      ),
    );
  }

  #row(change) {
    const { sku, name, suspicion } = change;
    const included = !this.excluded.has(sku);
    const onchange = () => (included ? this.excluded.add(sku) : this.excluded.delete(sku));
    const before = change.oldMinor != null && url`/api/products/${sku}/picture?preview=${this.#preview}`;
    const after = this.#address + url`/changes/${sku}/picture?preview=${this.#preview}`;
    return h(
      'li',
      { key: sku, class: included ? suspicion && 'suspicious' : 'excluded' },
      h('input', { type: 'checkbox', checked: included, onchange, 'aria-label': `Include ${name}` }),
      h(
        'div.main',
        h('strong', named(name)),
        h('small', `${sku} · ${count(change.labels, 'label')}`, before && ` · changes: ${change.what}`),
        prices(change),
        suspicion && h('p.suspicion', icon('alert'), sentence(suspicion)),
      ),
      h('div.pair', glass(before, 'Before', 'New product'), icon('arrow'), glass(after, 'After')),
    );
  }
}
