import { get, send, url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, sentence } from '../lib/format.js';
import { watch } from '../lib/live.js';
import { confirmRemoval, openDialog, toast } from '../parts/actions.js';
import { button, field, glass, heading, loaded, named, notice, pill, tick } from '../parts/basics.js';
import { dropZone, onlyFile, requireSize } from '../parts/drop.js';

const TEMPLATE_MEBIBYTES = 4;
const SIGN_MEBIBYTES = 32;
const PLAYLIST = /\.(csv|xlsx)$/i;

const stem = file => file.name.replace(/\.[^.]*$/, '');

const card = (name, picture, ...about) =>
  h(
    'li.card',
    { key: name },
    h('div.shelf', glass(picture, `Preview of ${name}`)),
    h('div.about', h('strong.name', named(name)), about),
  );

const removeButton = (kind, name) =>
  button(
    'Delete',
    () =>
      confirmRemoval(`Delete ${name}?`, 'You would need its file to bring it back.', `Delete ${kind}`, () =>
        send('DELETE', url`/api/${`${kind}s`}/${name}`),
      ),
    { class: 'risky' },
  );

export function designsView() {
  const templates = watch(() => get('/api/templates'));
  const signs = watch(() => get('/api/signs'));
  const warnings = { template: [], sign: [] };
  let uploads = 0;

  /** Asks for the name, and says so if that replaces a design. */
  function upload(kind, existing, suggestion, extra, store) {
    let typed = suggestion;
    openDialog({
      title: `Add a ${kind}`,
      action: `Save ${kind}`,
      body: () => [
        field('Name', {
          name: 'name',
          value: suggestion,
          oninput: ({ target }) => {
            typed = target.value.trim();
          },
        }),
        extra,
        existing.value?.some(({ name }) => name === typed.toLowerCase()) &&
          notice('warn', `This replaces the ${kind} of that name, also on the labels that use it.`),
      ],
      submit: async values => {
        warnings[kind] = (await store(typed, values)).warnings;
        uploads++;
        toast(`The ${kind} is saved.`);
      },
    });
  }

  const addTemplate = files =>
    upload('template', templates, stem(files[0]), null, name => {
      requireSize(files, TEMPLATE_MEBIBYTES);
      return send('PUT', url`/api/templates/${name}`, onlyFile(files));
    });

  const addSign = files =>
    upload(
      'sign',
      signs,
      stem(files.find(file => PLAYLIST.test(file.name)) ?? files[0]),
      tick('Use greys on labels that have them', { name: 'grey' }),
      (name, { grey }) => {
        requireSize(files, SIGN_MEBIBYTES);
        const body = new FormData();
        files.forEach(file => body.append('files', file));
        return send('PUT', url`/api/signs/${name}?grey=${!!grey}`, body);
      },
    );

  const makeUsual = name =>
    openDialog({
      title: `Use ${name} for the shop?`,
      action: 'Use template',
      body: () => h('p', 'Every label that has no template of its own will be redrawn, which can take a while.'),
      submit: () => send('POST', url`/api/templates/${name}/usual`),
    });

  const templateCard = ({ name, usual, shipped }) =>
    card(
      name,
      url`/api/templates/${name}/picture?upload=${uploads}`,
      h(
        'div.actions',
        usual ? pill('good', 'Usual template', 'check') : button('Make it usual', () => makeUsual(name)),
        !shipped && !usual && removeButton('template', name),
      ),
    );

  const signCard = ({ name, pictures, labels }) =>
    card(
      name,
      url`/api/signs/${name}/picture?upload=${uploads}`,
      h(
        'p.faint',
        pictures > 1 && `Playlist of ${pictures} pictures · `,
        labels ? `On ${count(labels, 'label')}` : 'Not in use',
      ),
      h('div.actions', removeButton('sign', name)),
    );

  const section = (kind, title, intro, source, show, zone) =>
    h(
      'section.stack',
      h('div', h('h2', title), h('p.faint', intro)),
      warnings[kind].map(warning => notice('warn', sentence(warning))),
      loaded(source, items => h('ul.cards', items.map(show), h('li', { key: ' add' }, dropZone(zone)))),
    );

  return () => [
    heading('Designs', 'How prices look, and the signs that labels can show instead.'),
    section(
      'template',
      'Templates',
      'To give a single label another template, open it under Labels.',
      templates,
      templateCard,
      { title: 'Add a template', hint: 'An SVG file from Figma or Inkscape', accept: '.svg', take: addTemplate },
    ),
    section('sign', 'Signs and playlists', 'To show a sign, open a label and choose it there.', signs, signCard, {
      title: 'Add a sign',
      hint: 'One picture, or several with their playlist',
      multiple: true,
      take: addSign,
    }),
  ];
}
