import { send, session, setSession } from '../lib/api.js';
import { h, redraw } from '../lib/dom.js';
import { form, Task } from '../parts/actions.js';
import { failure, field } from '../parts/basics.js';

export const newPassword = label =>
  field(
    label,
    { name: 'password', type: 'password', autocomplete: 'new-password', minlength: 10 },
    'At least 10 characters. Three words make a good one.',
  );

export function signInView() {
  const task = new Task();
  const [, kind, code] = /^#(demo|invitation)=(.*)/.exec(location.hash) ?? [];
  const name = () => field('Name', { name: 'name', autocomplete: 'username', 'data-first': true });

  async function accept(values) {
    const opened = await send('POST', '/session/invitation', { code, ...values });
    history.replaceState(null, '', '#/labels');
    setSession(opened);
  }

  const signIn = async values => setSession(await send('POST', '/session', values));

  function content() {
    if (kind === 'demo') return [h('h1', 'Opening the demo'), failure(task.error)];
    if (kind === 'invitation') {
      return form(
        task,
        accept,
        h('h1', 'Welcome'),
        h('p', 'Choose the name and password of the shop’s manager. You can add colleagues later.'),
        name(),
        newPassword('Password'),
        failure(task.error),
        h('button.primary', 'Open the shop'),
      );
    }
    if (session.firstRun) {
      return [
        h('h1', 'One more step'),
        h('p', 'Open the whole link that the server printed when it started. The code at its end lets you in.'),
      ];
    }
    return form(
      task,
      signIn,
      h('h1', 'Sign in'),
      session.ended && h('p', 'You were signed out, after 12 hours, a restart or a change to your account.'),
      session.demo && h('p', 'To enter the demo without a password, open the link that the server printed.'),
      name(),
      field('Password', { name: 'password', type: 'password', autocomplete: 'current-password' }),
      failure(task.error),
      h('button.primary', 'Sign in'),
    );
  }

  if (kind === 'demo') task.run(accept).then(redraw);
  return () => h('div.card.door', h('div.brand', h('img', { src: 'icon.svg', alt: '' }), 'Shelf labels'), content());
}
