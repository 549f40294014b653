import { get, send, url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { moment, sentence } from '../lib/format.js';
import { watch } from '../lib/live.js';
import { confirmRemoval, openDialog, Task } from '../parts/actions.js';
import { backLink, button, choice, failure, field, heading, loaded, named, notice } from '../parts/basics.js';
import { icon } from '../parts/icons.js';
import { battery, confirmedGlass, difference, heard, statePill, titleOf, wantedPrice } from '../parts/label.js';
import { changePrice, chooseProduct } from '../parts/product.js';

const LIGHT = {
  asked: 'Waiting for the label to flash…',
  flashed: 'The label reports that it flashed.',
  failed: 'The label did not flash.',
};

function advice(label) {
  if (label.state === 'unconfirmed') {
    return notice('bad', h('strong', 'The shelf may be wrong. '), label.problem && sentence(label.problem));
  }
  if (label.state === 'silent') return notice('warn', 'Check that this label is still there, and change its battery.');
  return label.batteryWeak && notice('warn', 'Change the battery soon. With an empty one, the price cannot change.');
}

const fact = (term, value, ...actions) =>
  h('div', h('dt', term), h('dd', h('span', value), h('span.actions', actions)));

/** One label: the picture that it has confirmed, and everything that can be done with it. */
export function labelView(id) {
  const address = url`/api/labels/${id}`;
  const source = watch(() => get(address));
  const task = new Task();
  const act = (method, part, body) => task.run(() => send(method, `${address}/${part}`, body));
  let flashAsked = false;

  const flash = async () => {
    await act('POST', 'flash');
    flashAsked = !task.error;
  };

  const rename = label =>
    openDialog({
      title: 'Where is this label?',
      action: 'Save',
      body: () => field('Place', { name: 'name', value: label.name, required: false }, 'For example: Dairy, shelf 2'),
      submit: values => send('PUT', `${address}/name`, values),
    });

  const chooseTemplate = label =>
    task.run(async () => {
      const options = [['', 'As usual'], ...(await get('/api/templates')).map(({ name }) => [name, name])];
      openDialog({
        title: 'Choose a template',
        action: 'Use template',
        body: () => choice('Template', { name: 'name', value: label.template ?? '' }, options),
        submit: ({ name }) =>
          name ? send('PUT', `${address}/template`, { name }) : send('DELETE', `${address}/template`),
      });
    });

  const chooseSign = () =>
    task.run(async () => {
      const options = (await get('/api/signs')).map(({ name }) => [name, name]);
      if (!options.length) throw new Error('there are no signs yet; add one under Designs');
      openDialog({
        title: 'Show a sign in place of a price',
        action: 'Show sign',
        body: () => choice('Sign', { name: 'name' }, options),
        submit: values => send('PUT', `${address}/sign`, values),
      });
    });

  const bind = () => chooseProduct('Choose the product', ({ sku }) => act('PUT', 'product', { code: sku }));
  const reprice = ({ sku }) => task.run(async () => changePrice(await get(url`/api/products/${sku}`)));
  const clear = () =>
    confirmRemoval('Clear this label?', 'It will show only its own code.', 'Clear label', () =>
      send('DELETE', `${address}/product`),
    );
  const remove = () =>
    confirmRemoval(
      'Remove this label?',
      'Take it off the shelf first: it keeps its last picture, and gets no more prices.',
      'Remove label',
      async () => {
        await send('DELETE', address);
        location.hash = '#/labels';
      },
    );

  const facts = label =>
    h(
      'dl.card.facts',
      fact(
        'Product',
        label.sku ? [named(label.productName ?? 'Unknown'), h('small', label.sku)] : 'None',
        button('Choose product', bind),
      ),
      label.sku &&
        fact(
          'Price',
          wantedPrice(label) ?? 'None',
          button('Change price', () => reprice(label)),
        ),
      label.sku &&
        fact(
          'Template',
          label.template ?? 'As usual',
          button('Choose template', () => chooseTemplate(label)),
        ),
      fact('Sign', label.sign ?? 'None', button('Choose sign', chooseSign)),
      fact(
        'Place',
        label.name || 'Not named',
        button('Name place', () => rename(label)),
      ),
      fact('Battery', [
        battery(label),
        label.batteryMillivolts != null && h('small', `${(label.batteryMillivolts / 1000).toFixed(2)} V`),
      ]),
      fact('Contact', [heard(label), label.lastHeard && h('small', moment(label.lastHeard))]),
    );

  return () => [
    backLink('#/labels', 'Labels'),
    loaded(source, label =>
      h(
        'div.stack',
        heading(named(titleOf(label)), `Label ${label.id}`),
        advice(label),
        failure(task.error),
        h(
          'div.detail',
          h(
            'section.card',
            h('div.shelf', confirmedGlass(label)),
            h(
              'div.about',
              h('div.vitals', statePill(label), label.confirmedAt && `Picture confirmed ${moment(label.confirmedAt)}`),
              difference(label),
              h(
                'div.actions',
                button([icon('light'), 'Flash its light'], flash, { class: 'primary' }),
                button('Check now', () => act('POST', 'retry')),
              ),
              h('p.faint', { role: 'status' }, flashAsked && LIGHT[label.led]),
            ),
          ),
          facts(label),
        ),
        h(
          'div.actions',
          (label.sku || label.sign) && button('Clear label', clear, { class: 'risky' }),
          button('Remove label', remove, { class: 'risky' }),
        ),
      ),
    ),
  ];
}
