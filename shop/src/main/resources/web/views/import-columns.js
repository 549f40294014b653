import { h } from '../lib/dom.js';
import { currencies } from '../lib/shop.js';
import { form, Task } from '../parts/actions.js';
import { choice, failure, field, named, select } from '../parts/basics.js';

const OPEN = '';
const UNUSED = 'unused';
const FIELDS = {
  sku: 'Item number',
  name: 'Name',
  price: 'Price',
  currency: 'Currency',
  barcode: 'Barcode',
  quantity: 'Pack size',
  unit: 'Unit of the pack size',
  'sale-price': 'Sale price',
  'former-price': 'Former price',
  'prior-price': 'Lowest price of 30 days',
  'member-price': 'Members’ price',
  offer: 'Offer text',
  'on-sale': 'On sale, yes or no',
  'sale-start': 'First day of sale',
  'sale-end': 'Last day of sale',
  'sale-dates': 'Days of sale',
  discount: 'Discount',
  'discount-percent': 'Discount in percent',
  'discount-mode': 'Kind of discount',
  surcharge: 'Surcharge',
  deposit: 'Deposit',
  'tax-rate': 'Tax rate',
  'unit-price': 'Unit price',
  base: 'Amount the unit price is for',
  'base-unit': 'Unit the unit price is for',
  'price-per': 'Price is per',
  'by-weight': 'Sold by weight, yes or no',
  'drained-weight': 'Drained weight',
  variant: 'Variant',
  handle: 'Web shop’s name for it',
  link: 'Link for the QR code',
};
const FIELD_OPTIONS = [[UNUSED, 'Do not use'], ...Object.entries(FIELDS)];
const DECIMALS = [
  ['', 'Work it out'],
  ['point', 'Point, as in 1.99'],
  ['comma', 'Comma, as in 1,99'],
];
const ENCODINGS = [
  ['', 'Work it out'],
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1257', 'Baltic'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['x-windows-874', 'Thai'],
  ['windows-31j', 'Japanese'],
  ['GBK', 'Simplified Chinese'],
  ['Big5', 'Traditional Chinese'],
  ['x-windows-949', 'Korean'],
];
const SAMPLES = 3;
const UNUSED_NAMED = 6;

/** Returns whether a warning says that names may be garbled. */
export const doubtsAlphabet = warning => warning.endsWith('choose the alphabet');

/** Shows which column of an export served for what, and lets the user correct that. */
export class Columns {
  /** Whether the form holds choices that the file has not been read with. */
  edited = false;
  #choices = new Map();
  #task = new Task();
  #reread;

  constructor(reread) {
    this.#reread = reread;
  }

  view(draft) {
    const unreadable = draft.state === 'unreadable';
    const open = unreadable || draft.warnings.some(doubtsAlphabet);
    const read = Object.entries(draft.reading);
    const settled = header =>
      read.find(([, headers]) => headers.includes(header))?.[0] ??
      Object.entries(draft.settings.columns ?? {}).find(([, given]) => given === header)?.[0] ??
      (draft.settings.ignored?.includes(header) ? UNUSED : OPEN);
    const fieldOf = header => this.#choices.get(header) ?? settled(header);
    const choose = (header, name) => {
      draft.headers
        .filter(other => name in FIELDS && fieldOf(other) === name)
        .forEach(other => this.#choices.set(other, UNUSED));
      this.#choices.set(header, name);
    };
    const row = (header, index) =>
      header.trim() !== '' &&
      h(
        'li',
        h(
          'div.main',
          h('strong', named(header)),
          h(
            'small',
            draft.samples
              .map(cells => cells[index])
              .filter(Boolean)
              .slice(0, SAMPLES)
              .join('  ·  '),
          ),
        ),
        select(
          {
            'aria-label': `Use of column ${header}`,
            value: fieldOf(header),
            class: fieldOf(header) in FIELDS && 'used',
            onchange: ({ target }) => choose(header, target.value),
          },
          [...(settled(header) === OPEN ? [[OPEN, unreadable ? 'Work it out' : 'Not used']] : []), ...FIELD_OPTIONS],
        ),
      );

    return h(
      'details.card.columns',
      {
        key: 'columns',
        open,
        oninput: () => {
          this.edited = true;
        },
      },
      h(
        'summary',
        h('h2', 'How the columns were read'),
        h('span.change', 'Change'),
        h(
          'span.reading',
          uses(draft).map(([use, headers]) => h('span', `${use} `, h('strong', named(headers.join(', '))))),
        ),
      ),
      form(
        this.#task,
        values => this.#submit(draft.settings, values),
        h('ul.rows', draft.headers.map(row)),
        options(draft),
        failure(this.#task.error),
        h(
          'div.actions',
          h('button.primary', 'Read again'),
          h('span.faint', 'Once you approve, this is remembered for exports with the same columns.'),
        ),
      ),
    );
  }

  async #submit(settings, values) {
    const untouched = header => !this.#choices.has(header);
    const chosen = [...this.#choices];
    await this.#reread({
      ...settings,
      ...Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value.trim() || null])),
      columns: Object.fromEntries([
        ...Object.entries(settings.columns ?? {}).filter(([, header]) => untouched(header)),
        ...chosen.filter(([, name]) => name in FIELDS).map(([header, name]) => [name, header]),
      ]),
      ignored: [
        ...(settings.ignored ?? []).filter(untouched),
        ...chosen.filter(([, name]) => name === UNUSED).map(([header]) => header),
      ],
    });
    this.#choices.clear();
    this.edited = false;
  }
}

/** Names what was passed over too, since a missed column of item numbers makes every product a new one. */
function uses({ state, reading, headers }) {
  const used = Object.values(reading).flat();
  const unused = headers.filter(header => header.trim() && !used.includes(header));
  const more = unused.length - UNUSED_NAMED;
  const read = state !== 'unreadable';
  return [
    read && !reading.sku && ['Item number', ['no column']],
    ...Object.entries(reading).map(([name, columns]) => [FIELDS[name], columns]),
    read &&
      unused.length > 0 && ['Not used', [...unused.slice(0, UNUSED_NAMED), ...(more > 0 ? [`${more} more`] : [])]],
  ].filter(Boolean);
}

function options({ settings }) {
  const value = name => ({ name, value: settings[name] ?? '' });
  return h(
    'div.options',
    choice('Currency', value('currency'), [['', 'As in the file'], ...currencies().map(code => [code, code])]),
    choice('Decimal mark', value('decimal'), DECIMALS),
    field(
      'Tax to add',
      { ...value('tax'), required: false, placeholder: 'Work it out' },
      'A rate such as 19, “add” for each row’s own, or “none”.',
    ),
    choice('Alphabet', value('encoding'), ENCODINGS),
    field('Sheet of a workbook', { ...value('sheet'), required: false, placeholder: 'Work it out' }),
    field(
      'Rows to read',
      { ...value('where'), required: false, placeholder: 'All' },
      'A column and its value, such as Store=12.',
    ),
  );
}
