import { get, send, url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, moment, money, parseAmount, sentence } from '../lib/format.js';
import { currencies } from '../lib/shop.js';
import { confirmRemoval, openDialog, toast } from '../parts/actions.js';
import { button, choice, empty, field, heading, named, pill } from '../parts/basics.js';
import { icon } from '../parts/icons.js';
import { PagedList } from '../parts/list.js';
import { changePrice, planSale, priceField } from '../parts/product.js';
import { showLabelsOf } from './labels.js';

const NOT_FOUND = 404;

function addProduct(usualCurrency) {
  openDialog({
    title: 'Add a product',
    action: 'Add product',
    body: () => [
      field('Item number', { name: 'sku' }),
      field('Name', { name: 'name' }),
      h(
        'div.options',
        priceField('Price'),
        choice(
          'Currency',
          { name: 'currency', required: true, value: usualCurrency },
          currencies().map(code => [code, code]),
        ),
      ),
      field('Pack size', { name: 'packSize', required: false }, 'Optional. 500 g or 6 x 330 ml gives a unit price.'),
      field('Barcode', { name: 'barcode', required: false, inputmode: 'numeric' }, 'Optional.'),
    ],
    submit: async ({ sku, price, ...fields }) => {
      const address = url`/api/products/${sku.trim()}`;
      const priceMinor = parseAmount(price, fields.currency);
      const existing = await get(address).catch(error => {
        if (error.status !== NOT_FOUND) throw error;
      });
      if (existing) throw new Error(`${existing.name} has this item number already`);
      await send('PUT', address, { ...fields, priceMinor });
      toast('Product added.');
    },
  });
}

const remove = ({ sku, name, labels }) =>
  confirmRemoval(
    `Delete ${name}?`,
    labels ? `Its ${count(labels, 'label')} will go blank.` : 'It is on no label.',
    'Delete product',
    () => send('DELETE', url`/api/products/${sku}`),
  );

const row = product =>
  h(
    'li',
    { key: product.sku },
    h(
      'div.main',
      h('strong', named(product.name)),
      h(
        'small',
        `${product.sku} · `,
        product.labels
          ? button(count(product.labels, 'label'), () => showLabelsOf(product.sku), { class: 'link' })
          : 'No label',
        product.nextChangeAt && ` · changes ${moment(product.nextChangeAt)}`,
      ),
      product.warnings.map(warning => h('p.suspicion', icon('alert'), sentence(warning))),
    ),
    h('p.prices', product.onSale && pill('warn', 'On sale'), h('strong', money(product.priceMinor, product.currency))),
    h(
      'div.actions',
      button('Change price', () => changePrice(product)),
      button('Plan sale', () => planSale(product)),
      button('Delete', () => remove(product), { class: 'risky' }),
    ),
  );

export function productsView() {
  const list = new PagedList('/api/products', { limit: 50 });
  return () => [
    heading(
      'Products',
      'A price that you change here goes to its labels at once.',
      list.searchBox('Search or scan'),
      button([icon('plus'), 'Add product'], () => addProduct(list.source.value?.items[0]?.currency ?? '')),
    ),
    list.view(
      products => h('ul.card.rows', products.map(row)),
      empty('No products found', 'Try fewer letters, or import your till’s export.'),
    ),
  ];
}
