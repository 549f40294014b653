// The small pieces that views are made of.
import { h } from '../lib/dom.js';
import { sentence } from '../lib/format.js';
import { icon } from './icons.js';

const RETRY_MILLIS = 5_000;

export const heading = (title, subtitle, ...actions) =>
  h('header.heading', h('div', h('h1', title), subtitle && h('p', subtitle)), h('div.actions', actions));

export const backLink = (href, text) => h('a.back', { href }, icon('back'), text);

export const button = (text, onclick, attributes = {}) => h('button', { type: 'button', onclick, ...attributes }, text);

/** The tone is good, warn, bad, busy or plain. */
export const pill = (tone, text, iconName) => h(`span.pill.${tone}`, iconName && icon(iconName), text);

export const notice = (tone, ...content) =>
  h(
    `div.notice.${tone}`,
    { role: tone === 'bad' ? 'alert' : null },
    icon(tone === 'good' ? 'check' : 'alert'),
    h('div', content),
  );

export const failure = error => error && notice('bad', sentence(error.message));

export const empty = (title, advice) => h('div.empty', h('strong', title), h('p', advice));

/** Shows a source's value once it is loaded, or why it was refused. */
export const loaded = (source, show) =>
  failure(source.error) || (source.value === undefined ? h('p.loading', 'Loading…') : show(source.value));

/** Sets off text that may run from right to left. */
export const named = text => h('bdi', text);

export const field = (label, attributes, hint) =>
  h(
    'label.field',
    h('span', label),
    h('input', { required: true, autocomplete: 'off', ...attributes }),
    hint && h('small', hint),
  );

/** The options are pairs of value and text. */
export const select = (attributes, options) =>
  h(
    'select',
    attributes,
    options.map(([value, text]) => h('option', { key: value, value }, text)),
  );

export const choice = (label, attributes, options) => h('label.field', h('span', label), select(attributes, options));

export const tick = (label, attributes) =>
  h('label.tick', h('input', { type: 'checkbox', ...attributes }), h('span', label));

export const searchBox = (label, attributes) =>
  h(
    'label.search',
    icon('search'),
    h('input', {
      type: 'search',
      placeholder: label,
      'aria-label': label,
      autocomplete: 'off',
      maxlength: 200,
      ...attributes,
    }),
  );

function retryLater({ target }) {
  target.classList.add('missing');
  setTimeout(() => target.isConnected && target.setAttribute('src', target.getAttribute('src')), RETRY_MILLIS);
}

const clearMissing = ({ target }) => target.classList.remove('missing');

/** A picture in a label's housing. A new address gets a new element, so the old picture never stands in for it. */
export const glass = (src, alt, ifNone = 'No picture') =>
  h(
    'span.glass',
    src
      ? h('img', { key: src, src, alt, loading: 'lazy', onerror: retryLater, onload: clearMissing })
      : h('span.none', ifNone),
  );
