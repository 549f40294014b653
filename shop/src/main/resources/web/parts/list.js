import { getPage } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { number } from '../lib/format.js';
import { watch } from '../lib/live.js';
import { button, loaded, searchBox } from './basics.js';

const TYPING_MILLIS = 150;

/** One page of a list on the server, which does the searching. The query is changed in place, so a view can keep it. */
export class PagedList {
  #timer;

  constructor(address, query) {
    this.address = address;
    this.query = Object.assign(query, { offset: query.offset ?? 0 });
    this.source = watch(async () => {
      const page = await getPage(address, query);
      if (page.items.length || query.offset === 0) return { ...page, offset: query.offset };
      query.offset = 0;
      return { ...(await getPage(address, query)), offset: 0 };
    });
  }

  change(part) {
    clearTimeout(this.#timer);
    Object.assign(this.query, { offset: 0 }, part);
    return this.source.reload();
  }

  /** Enter, which a scanner also types, hands a lone match to `open`. */
  searchBox(label, open, attributes) {
    return searchBox(label, {
      ...attributes,
      mounted: input => {
        input.value = this.query.q ?? '';
      },
      oninput: ({ target }) => {
        clearTimeout(this.#timer);
        this.#timer = setTimeout(() => this.change({ q: target.value }), TYPING_MILLIS);
      },
      onkeydown: async event => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        event.target.select();
        const q = event.target.value;
        this.change({ q });
        const found = open && (await getPage(this.address, { ...this.query, limit: 1 }).catch(() => null));
        if (found?.total === 1) open(found.items[0]);
      },
    });
  }

  view(show, ifEmpty) {
    return loaded(this.source, page => (page.total === 0 ? ifEmpty : h('div', show(page.items), this.#pager(page))));
  }

  #pager({ items, total, offset }) {
    const { limit } = this.query;
    const turn = (text, to, possible) =>
      button(
        text,
        async ({ target }) => {
          await this.change({ offset: to });
          target.closest('.pager')?.parentElement.scrollIntoView();
        },
        { disabled: !possible },
      );
    return (
      total > limit &&
      h(
        'div.pager',
        turn('Previous', Math.max(0, offset - limit), offset > 0),
        h('span', `${number(offset + 1)}–${number(offset + items.length)} of ${number(total)}`),
        turn('Next', offset + limit, offset + limit < total),
      )
    );
  }
}
