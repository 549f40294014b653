// Things that people start: forms, dialogs, and the line that says that they worked.
import { h, redraw } from '../lib/dom.js';
import { reloadAll } from '../lib/live.js';
import { button, failure } from './basics.js';

const TOAST_MILLIS = 5_000;
let toastText = '';
let toastTimer;
let dialog = null;

/** Runs one change at a time, and keeps its error for the view to show. */
export class Task {
  busy = false;
  error = null;

  async run(work) {
    if (this.busy) return;
    Object.assign(this, { busy: true, error: null });
    try {
      await work();
    } catch (error) {
      this.error = error;
    }
    await reloadAll();
    this.busy = false;
  }
}

/** Hands the form's values to `submit`, by the names of its fields. */
export function form(task, submit, ...content) {
  const onsubmit = event => {
    event.preventDefault();
    return task.run(() => submit(Object.fromEntries(new FormData(event.target))));
  };
  return h('form', { onsubmit, 'aria-busy': task.busy }, content);
}

export function toast(text) {
  toastText = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => {
    toastText = '';
    redraw();
  }, TOAST_MILLIS);
}

/**
 * Opens a dialog. With `submit` it is a form that closes once that has worked, and `action` names its button.
 * `body` is called at each redraw, and `closed` at the end.
 */
export function openDialog(options) {
  closeDialog();
  toastText = '';
  dialog = { ...options, task: new Task(), key: Math.random() };
}

export function closeDialog() {
  // Closing, unlike removing, gives the focus back to where it was.
  document.querySelector('dialog')?.close();
  dialog?.closed?.();
  dialog = null;
}

export function confirmRemoval(title, consequence, action, submit) {
  openDialog({ title, body: () => h('p', consequence), action, danger: true, submit });
}

function dialogView(shown) {
  const { key, title, body, action, danger, submit, task } = shown;
  const closeThis = () => dialog === shown && closeDialog();
  return h(
    'dialog',
    { key, 'aria-labelledby': 'dialog-title', mounted: node => node.showModal(), onclose: closeThis },
    form(
      task,
      async values => submit && (await submit(values), closeThis()),
      h('h2', { id: 'dialog-title' }, title),
      h('div.stack', body()),
      failure(task.error),
      h(
        'div.actions',
        button(submit ? 'Cancel' : 'Close', closeDialog),
        submit && h(danger ? 'button.danger' : 'button.primary', action),
      ),
    ),
  );
}

export const overlays = () => [
  dialog && dialogView(dialog),
  h('div.toasts', { role: 'status' }, toastText && h('p', toastText)),
];
