import { send, url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { money, wallClock } from '../lib/format.js';
import { shop } from '../lib/shop.js';
import { confirmRemoval } from '../parts/actions.js';
import { button, empty, heading, named, pill } from '../parts/basics.js';
import { icon } from '../parts/icons.js';
import { PagedList } from '../parts/list.js';
import { chooseProduct, planSale } from '../parts/product.js';

const cancel = sale =>
  confirmRemoval(
    sale.running ? 'End this sale now?' : 'Call off this sale?',
    [named(sale.name), ' will have its regular price.'],
    sale.running ? 'End sale' : 'Call off sale',
    () => send('DELETE', url`/api/sales/${sale.id}`),
  );

const row = sale =>
  h(
    'li',
    { key: sale.id },
    h(
      'div.main',
      h('strong', named(sale.name)),
      h('small', `${wallClock(sale.start)} until ${wallClock(sale.end)} · `, named(sale.who)),
    ),
    h(
      'p.prices',
      sale.running ? pill('good', 'Running') : pill('plain', 'Planned'),
      h('strong', money(sale.priceMinor, sale.currency)),
    ),
    h(
      'div.actions',
      button(sale.running ? 'End now' : 'Call off', () => cancel(sale), { class: 'risky' }),
    ),
  );

export function salesView() {
  const list = new PagedList('/api/sales', { limit: 50 });
  return () => [
    heading(
      'Sales',
      `They start and end by themselves, by the shop’s clock (${shop().zone}).`,
      button([icon('plus'), 'Plan a sale'], () => chooseProduct('Which product?', planSale), { class: 'primary' }),
    ),
    list.view(
      sales => h('ul.card.rows', sales.map(row)),
      empty('No sale is planned here', 'Sales that came with an import are shown under Products.'),
    ),
  ];
}
