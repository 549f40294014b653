import { send, session, setSession } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { number, sentence } from '../lib/format.js';
import { shop } from '../lib/shop.js';
import { toast } from './actions.js';
import { button, named } from './basics.js';
import { icon } from './icons.js';
import { problemCount } from './label.js';

/** On a phone, this many sections have a tab, and the rest are under "More". */
const TABS = 4;
let moreIsOpen = false;

function closeMore() {
  moreIsOpen = false;
}

async function signOut() {
  try {
    await send('DELETE', '/session');
    setSession({ demo: session.demo });
  } catch (error) {
    toast(`You are still signed in. ${sentence(error.message)}`);
  }
}

export function navigation(sections, current) {
  const problems = shop() ? problemCount(shop().labels) : 0;
  const link = section =>
    h(
      'a',
      { href: `#/${section.path}`, 'aria-current': section === current && 'page', onclick: closeMore },
      icon(section.icon),
      h('span', section.title),
      section === sections[0] && problems > 0 && h('span.count', number(problems), h('span.unseen', ' with problems')),
    );
  return h(
    'nav',
    { 'aria-label': 'Sections' },
    button('Skip to the content', () => document.querySelector('main')?.focus(), { class: 'skip' }),
    h('div.brand', h('img', { src: 'icon.svg', alt: '' }), 'Shelf labels', session.demo && h('small', 'Demo')),
    sections.slice(0, TABS).map(link),
    button(
      [icon('more'), 'More'],
      () => {
        moreIsOpen = !moreIsOpen;
      },
      { class: sections.indexOf(current) < TABS ? 'more' : 'more current', 'aria-expanded': moreIsOpen },
    ),
    h(
      'div.rest',
      { class: moreIsOpen && 'open' },
      sections.slice(TABS).map(link),
      h('div.me', named(session.name), button('Sign out', signOut)),
    ),
  );
}
