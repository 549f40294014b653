// Views describe the whole page with h(), and redraw() changes only what differs, so focus and typing are kept.
// A string always becomes a text node: there is no way from here to markup.

const SVG_TAGS = new Set(['svg', 'path']);
const PROPERTIES = new Set(['value', 'checked', 'open']);
const drawn = new WeakMap();
let drawPage = () => {};
let pending = false;

/**
 * Describes an element, as in h('a.button', {href}, 'Open'). Besides attributes and handlers, `key` tells the items of
 * a list apart, and `mounted` is called with the element once it is on the page.
 */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  const given = rest[0]?.constructor === Object && !rest[0].tag ? rest.shift() : {};
  const className = [...classes, given.class].filter(Boolean).join(' ');
  return { tag, attributes: { ...given, class: className || null }, children: rest.flat(Infinity) };
}

export function mount(root, describe) {
  drawPage = () => {
    const focused = /** @type {HTMLElement} */ (document.activeElement);
    const created = [];
    drawChildren(root, [describe()].flat(), created);
    if (focused?.isConnected && document.activeElement === document.body) focused.focus({ preventScroll: true });
    created.forEach(announce => announce());
  };
  redraw();
}

export function redraw() {
  if (pending) return;
  pending = true;
  queueMicrotask(() => {
    pending = false;
    drawPage();
  });
}

function drawChildren(parent, children, created) {
  const old = new Map([...parent.childNodes].map(node => [drawn.get(node)?.identity ?? node, node]));
  const nodes = children.map((child, index) => {
    const identity = `${child?.tag} ${child?.attributes?.key ?? `#${index}`}`;
    const node = old.get(identity);
    old.delete(identity);
    return child?.tag ? drawElement(node, child, identity, created) : drawText(node, child, identity);
  });
  old.forEach(node => node.remove());
  nodes.forEach((node, index) => {
    if (parent.childNodes[index] !== node) parent.insertBefore(node, parent.childNodes[index] ?? null);
  });
}

function drawText(existing, value, identity) {
  const node = existing ?? document.createTextNode('');
  const text = value === false ? '' : String(value ?? '');
  if (node.data !== text) node.data = text;
  drawn.set(node, { identity });
  return node;
}

function drawElement(existing, { tag, attributes, children }, identity, created) {
  const element =
    existing ??
    (SVG_TAGS.has(tag) ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag));
  const before = drawn.get(element)?.attributes ?? {};
  drawChildren(element, children, created);
  for (const name of Object.keys({ ...before, ...attributes })) {
    if (before[name] !== attributes[name]) setAttribute(element, name, attributes[name]);
  }
  drawn.set(element, { identity, attributes });
  if (!existing && attributes.mounted) created.push(() => attributes.mounted(element));
  return element;
}

function setAttribute(element, name, value) {
  if (name === 'key' || name === 'mounted') return;
  if (name.startsWith('on')) {
    element[name] =
      value &&
      (event => {
        Promise.resolve(value(event)).finally(redraw);
        redraw();
      });
  } else if (PROPERTIES.has(name)) {
    element[name] = value ?? '';
  } else if (value == null || (value === false && !name.startsWith('aria-'))) {
    element.removeAttribute(name);
  } else {
    element.setAttribute(name, value);
  }
}

export const focus = element => element.focus();
