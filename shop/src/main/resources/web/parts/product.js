// The dialogs that choose a product, change its price and plan its sale.
import { send, url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { amountToEdit, money, parseAmount, percentChange, wallClockNow } from '../lib/format.js';
import { shop } from '../lib/shop.js';
import { closeDialog, openDialog, toast } from './actions.js';
import { button, empty, field, named } from './basics.js';
import { PagedList } from './list.js';

/** A change by this factor, up or down, may be a slip of the finger. */
const SUSPICIOUS_FACTOR = 1.5;

export function productChoices(products, choose) {
  return h(
    'ul.choices',
    products.map(product =>
      h(
        'li',
        { key: product.sku },
        button(
          [h('span', named(product.name), h('small', product.sku)), money(product.priceMinor, product.currency)],
          () => choose(product),
        ),
      ),
    ),
  );
}

export function chooseProduct(title, chosen) {
  const list = new PagedList('/api/products', { limit: 6 });
  const choose = product => {
    closeDialog();
    return chosen(product);
  };
  openDialog({
    title,
    closed: () => list.source.stop(),
    body: () => [
      list.searchBox('Name, item number or barcode', choose),
      list.view(products => productChoices(products, choose), empty('No such product', 'Try fewer letters.')),
    ],
  });
}

export const priceField = (label, attributes) =>
  field(label, { name: 'price', inputmode: 'decimal', onfocus: event => event.target.select(), ...attributes });

/** Returns a reader of the typed price, which refuses a suspicious one the first time. */
function carefulReader({ fields: { priceMinor: before }, currency }) {
  let warnedOf;
  return text => {
    const price = parseAmount(text, currency);
    if (before > 0 && Math.max(price / before, before / price) >= SUSPICIOUS_FACTOR && warnedOf !== price) {
      warnedOf = price;
      throw new Error(
        `${money(price, currency)} is a change of ${percentChange(before, price)}. ` +
          'If that is right, press the button again',
      );
    }
    return price;
  };
}

export function changePrice(product) {
  const { sku, name, currency, fields } = product;
  const read = carefulReader(product);
  openDialog({
    title: 'Change the price',
    action: 'Save price',
    body: () => [
      h('p', named(name)),
      priceField(`Price in ${currency}`, { value: amountToEdit(fields.priceMinor, currency) }),
      fields.formerMinor > 0 &&
        priceField('Struck-out price, or empty for none', {
          name: 'former',
          required: false,
          value: amountToEdit(fields.formerMinor, currency),
        }),
      fields.offer && field('Offer text, or empty for none', { name: 'offer', required: false, value: fields.offer }),
      product.priceMinor !== fields.priceMinor &&
        h('p.faint', `This is the price without the sale at ${money(product.priceMinor, currency)}.`),
    ],
    submit: async ({ price, former, offer }) => {
      const formerMinor = former === undefined ? undefined : parseAmount(former.trim() || '0', currency);
      // The server ends an offer when its old price is back, unless the offer is given again.
      const edited = Object.entries({ formerMinor, offer }).filter(([key, value]) => value !== fields[key]);
      await send('PATCH', url`/api/products/${sku}`, {
        priceMinor: read(price),
        currency,
        ...Object.fromEntries(edited),
      });
      toast(product.labels ? 'Price saved, and on its way to the shelf.' : 'Price saved.');
    },
  });
}

export function planSale(product) {
  const { sku, name, currency, fields } = product;
  const read = carefulReader(product);
  const now = wallClockNow();
  openDialog({
    title: 'Plan a sale',
    action: 'Plan sale',
    body: () => [
      h('p', named(name), `, regularly ${money(fields.priceMinor, currency)}`),
      priceField(`Sale price in ${currency}`),
      field('Starts', { name: 'start', type: 'datetime-local', value: now }),
      field('Ends', { name: 'end', type: 'datetime-local' }, `Times are the shop’s (${shop().zone}).`),
    ],
    submit: async ({ price, start, end }) => {
      await send('POST', '/api/sales', { sku, priceMinor: read(price), start, end });
      toast('Sale planned. It starts and ends by itself.');
    },
  });
}
