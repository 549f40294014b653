import { get, getPage, send, url } from '../lib/api.js';
import { h, redraw } from '../lib/dom.js';
import { watch } from '../lib/live.js';
import { button, failure, heading, named, notice } from '../parts/basics.js';
import { icon } from '../parts/icons.js';
import { confirmedGlass, labelCard, titleOf } from '../parts/label.js';
import { productChoices } from '../parts/product.js';

const RECENT = 4;
const SUGGESTIONS = 4;
const NOT_FOUND = 404;
/** Some scanners end with Tab. After a name or a short number, Tab goes on to the suggestions as usual. */
const LONG_CODE = /^(?=.*\d)\S{8,}$/;
const BUZZ = { hertz: 220, seconds: 0.4 };
let speaker;

/** Somebody who scans looks at the shelf, not at the screen. */
function buzz() {
  speaker ??= new AudioContext();
  const tone = new OscillatorNode(speaker, { frequency: BUZZ.hertz });
  tone.connect(speaker.destination);
  tone.start();
  tone.stop(speaker.currentTime + BUZZ.seconds);
}

const findLabel = code => get(url`/api/labels/${code}`);

/** Binds labels with a scanner that types: a label's code and Enter, then a product's code and Enter. */
export function linkView() {
  let input;
  let label = null;
  let error = null;
  let linked = null;
  let recentIds = [];
  let scans = Promise.resolve();

  const recent = watch(async () =>
    (
      await Promise.all(
        recentIds.map(id =>
          findLabel(id).catch(failed => {
            if (failed.status !== NOT_FOUND) throw failed;
          }),
        ),
      )
    ).filter(Boolean),
  );
  const blank = watch(() => getPage('/api/labels', { state: 'blank', limit: SUGGESTIONS }));
  const products = watch(async () => label && getPage('/api/products', { q: input.value, limit: SUGGESTIONS }));

  /** After a failure the pair starts again, so that a later product cannot land on this label by mistake. */
  async function take(code) {
    const first = label;
    [label, error, linked] = [null, null, null];
    if (!first) {
      label = await findLabel(code);
      return;
    }
    try {
      linked = await send('PUT', url`/api/labels/${first.id}/product`, { code });
      recentIds = [first.id, ...recentIds.filter(id => id !== first.id)].slice(0, RECENT);
    } catch (failed) {
      label = await findLabel(code).catch(() => null);
      throw new Error(
        label
          ? `that was another label, so ${first.id} was left as it is. Now scan the product for ${label.id}`
          : `${failed.message}. Start again with the label`,
      );
    }
  }

  /** A scanner does not wait for the server, so scans queue up and keep their order. */
  function scan(code) {
    input.value = '';
    input.focus();
    if (!code.trim()) return;
    scans = scans
      .then(() => take(code.trim()))
      .catch(failed => {
        error = failed;
        buzz();
      })
      .finally(() => {
        [recent, blank, products].forEach(source => source.reload());
        redraw();
      });
  }

  function onkeydown(event) {
    if (event.key === 'Escape') label = null;
    if (event.key === 'Enter' || (event.key === 'Tab' && LONG_CODE.test(input.value))) {
      event.preventDefault();
      scan(input.value);
    }
  }

  const step = (figure, text, active, done) =>
    h(
      'li',
      { class: done && 'done', 'aria-current': active && 'step' },
      h('span', done ? icon('check') : figure),
      text,
    );

  const chosen = () =>
    h(
      'div.chosen',
      confirmedGlass(label),
      h(
        'p',
        h('strong', label.id),
        h('br'),
        label.sku || label.sign ? ['The next scan replaces ', named(titleOf(label)), '.'] : 'It has no product yet.',
      ),
      button('Cancel', () => {
        label = null;
        input.focus();
      }),
    );

  const suggestions = () =>
    label
      ? products.value?.total > 0 && [
          h('h2', 'No scanner? Type a name, and choose'),
          productChoices(products.value.items, product => scan(product.sku)),
        ]
      : blank.value?.total > 0 && [
          h('h2', 'No scanner? Choose a blank label'),
          h(
            'ul.choices',
            blank.value.items.map(({ id, name }) =>
              h(
                'li',
                { key: id },
                button([id, named(name)], () => scan(id)),
              ),
            ),
          ),
        ];

  return () => [
    heading('Link labels', 'Scan a label, then the product that it stands for. Carry on along the shelf.'),
    h(
      'section.card.scanner',
      h('ol.steps', step(1, 'Scan the label', !label, !!label), step(2, 'Scan the product', !!label)),
      h(
        'label.search.large',
        icon('scan'),
        h('input', {
          'data-first': true,
          autocomplete: 'off',
          autocapitalize: 'off',
          spellcheck: 'false',
          maxlength: 200,
          'aria-label': label ? 'The product’s barcode' : 'The label’s code',
          placeholder: label ? 'The product’s barcode' : 'The label’s code',
          mounted: element => {
            input = element;
          },
          oninput: () => products.reload(),
          onkeydown,
        }),
      ),
      h(
        'div.stack',
        { role: 'status' },
        failure(error),
        linked && notice('good', named(titleOf(linked)), ` is linked to ${linked.id}. Scan the next label.`),
        label && chosen(),
      ),
      h('div.suggestions', suggestions()),
    ),
    recent.value?.length > 0 && h('section', h('h2', 'Just linked'), h('ul.cards', recent.value.map(labelCard))),
  ];
}
