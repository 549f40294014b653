import { h } from '../lib/dom.js';
import { icon } from './icons.js';

const MIB = 1 << 20;

/** A place to drop files on, which also opens the file chooser. `take` gets an array of files. */
export function dropZone({ title, hint, accept = null, multiple = false, busy, take }) {
  const over = on => event => {
    event.preventDefault();
    event.currentTarget.classList.toggle('over', on);
  };
  return h(
    'label.drop',
    {
      'aria-busy': busy,
      ondragover: over(true),
      ondragleave: over(false),
      ondrop: event => {
        over(false)(event);
        return event.dataTransfer.files.length && take([...event.dataTransfer.files]);
      },
    },
    h('input.unseen', {
      type: 'file',
      accept,
      multiple,
      onchange: ({ target }) => {
        const files = [...target.files];
        target.value = '';
        return files.length && take(files);
      },
    }),
    icon('upload'),
    h('strong', busy ? 'Reading…' : title),
    h('span', hint),
  );
}

/** Refuses here what the server would, since a browser shows an upload that was cut short as a lost connection. */
export function requireSize(files, mebibytes) {
  if (files.reduce((sum, file) => sum + file.size, 0) > mebibytes * MIB) {
    throw new Error(`that is larger than ${mebibytes} MiB; choose something smaller`);
  }
}

export function onlyFile(files) {
  if (files.length > 1) throw new Error('those are several files; drop one at a time');
  return files[0];
}

// A file that misses the zone would otherwise replace the page.
for (const type of /** @type {const} */ (['dragover', 'drop'])) {
  addEventListener(type, event => event.dataTransfer.types.includes('Files') && event.preventDefault());
}
