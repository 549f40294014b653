// Starts the page, and shows the view that the address names.
import { get, session, setSession } from './lib/api.js';
import { focus, h, mount, redraw } from './lib/dom.js';
import { leaveView, staleSince, watch } from './lib/live.js';
import { shop, stopWatchingShop, watchShop } from './lib/shop.js';
import { closeDialog, overlays } from './parts/actions.js';
import { icon } from './parts/icons.js';
import { navigation } from './parts/navigation.js';
import { accessView } from './views/access.js';
import { designsView } from './views/designs.js';
import { historyView } from './views/history.js';
import { importView } from './views/import.js';
import { importsView } from './views/imports.js';
import { labelView } from './views/label.js';
import { labelsView } from './views/labels.js';
import { linkView } from './views/link.js';
import { productsView } from './views/products.js';
import { salesView } from './views/sales.js';
import { signInView } from './views/sign-in.js';

/** A view is called once when it is entered, and returns the function that describes it. */
const SECTIONS = [
  { path: 'labels', title: 'Labels', icon: 'label', view: labelsView, itemView: labelView },
  { path: 'link', title: 'Link', icon: 'scan', view: linkView },
  { path: 'imports', title: 'Import', icon: 'upload', view: importsView, itemView: importView },
  { path: 'products', title: 'Products', icon: 'product', view: productsView },
  { path: 'sales', title: 'Sales', icon: 'sale', view: salesView },
  { path: 'designs', title: 'Designs', icon: 'design', view: designsView },
  { path: 'history', title: 'History', icon: 'clock', view: historyView },
  { path: 'access', title: 'Access', icon: 'people', view: accessView },
];

let current = null;

function enter() {
  const [, path, item] = location.hash.split('/');
  const section = SECTIONS.find(candidate => candidate.path === path) ?? SECTIONS[0];
  const invited = /^#(demo|invitation)=/.test(location.hash);
  closeDialog();
  leaveView();
  if (session === null) {
    watch(async () => setSession(await get('/session')));
    return { describe: () => null };
  }
  if (invited || !session.name) {
    stopWatchingShop();
    document.title = 'Sign in · Shelf labels';
    return { describe: signInView() };
  }
  watchShop();
  document.title = `${section.title} · Shelf labels`;
  const describe = item && section.itemView ? section.itemView(item) : section.view();
  return { section, describe };
}

function staleBanner(since) {
  const time = new Date(since).toLocaleTimeString(undefined, { timeStyle: 'short', timeZone: shop()?.zone });
  return h(
    'p',
    icon('alert'),
    h(
      'span',
      h('strong', 'No answer from the server. '),
      shop() && `What you see is from ${time} and may be wrong. `,
      'Trying again…',
    ),
  );
}

function arrive(main) {
  scrollTo(0, 0);
  focus(main.querySelector('[data-first]') ?? main);
}

function page() {
  if (current?.hash !== location.hash || current.session !== session) {
    current = { hash: location.hash, session, ...enter() };
  }
  const { section, describe, hash } = current;
  const since = staleSince();
  const stale = since !== null;
  return [
    h(
      'div.frame',
      { class: section ? stale && 'stale' : 'alone' },
      section && navigation(SECTIONS, section),
      h('div.offline', { role: 'alert' }, stale && staleBanner(since)),
      (!section || shop()) && h('main', { key: `${hash} ${session?.name}`, tabindex: -1, mounted: arrive }, describe()),
    ),
    ...overlays(),
  ];
}

/** A scanner types wherever the focus is, so letters that no field takes go to the view's search box. */
function catchScan({ key, ctrlKey, metaKey, altKey, target }) {
  if (!/^\S$/.test(key) || ctrlKey || metaKey || altKey || target.closest('input, select, dialog')) return;
  /** @type {HTMLInputElement} */
  const box = document.querySelector('main .search input');
  box?.focus();
  box?.select();
}

addEventListener('keydown', catchScan);
addEventListener('hashchange', redraw);
mount(document.getElementById('app'), page);
