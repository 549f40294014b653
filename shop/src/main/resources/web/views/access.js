import { get, send, session, setSession, url } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { moment } from '../lib/format.js';
import { watch } from '../lib/live.js';
import { confirmRemoval, openDialog, toast } from '../parts/actions.js';
import { button, choice, empty, field, heading, loaded, named } from '../parts/basics.js';
import { icon } from '../parts/icons.js';
import { newPassword } from './sign-in.js';

const ROLES = [
  ['staff', 'Staff: prices and labels'],
  ['manager', 'Manager: also people and tills'],
];

const changeOwnPassword = () =>
  openDialog({
    title: 'Change my password',
    action: 'Change password',
    body: () => [
      field('Old password', { name: 'oldPassword', type: 'password', autocomplete: 'current-password' }),
      newPassword('New password'),
    ],
    submit: async values => {
      setSession(await send('PUT', '/session/password', values));
      toast('Password changed. You are signed out everywhere else.');
    },
  });

const addUser = () =>
  openDialog({
    title: 'Add a person',
    action: 'Add person',
    body: () => [
      field('Name', { name: 'name' }),
      choice('Role', { name: 'role' }, ROLES),
      newPassword('First password'),
    ],
    submit: values => send('POST', '/api/users', values),
  });

const changeUser = ({ name, role }) =>
  openDialog({
    title: `Change ${name}`,
    action: 'Save',
    body: () => [
      choice('Role', { name: 'role', value: role }, ROLES),
      field(
        'New password',
        { name: 'password', type: 'password', autocomplete: 'new-password', required: false },
        'Leave it empty to keep the old one. Saving signs this person out.',
      ),
    ],
    submit: values => send('PATCH', url`/api/users/${name}`, { ...values, password: values.password || null }),
  });

const removeUser = ({ name }) =>
  confirmRemoval(`Remove ${name}?`, 'They are signed out at once. The history keeps their name.', 'Remove person', () =>
    send('DELETE', url`/api/users/${name}`),
  );

const showToken = ({ name, token }) =>
  openDialog({
    title: `The token for ${name}`,
    body: () =>
      field(
        'Token',
        { value: token, readonly: true, class: 'code', onfocus: event => event.target.select() },
        'Copy it now. It cannot be shown again, and whoever has it can change prices.',
      ),
  });

const addToken = () =>
  openDialog({
    title: 'Connect a till',
    action: 'Make token',
    body: () => field('Name', { name: 'name' }, 'The history shows this name beside each change that the till makes.'),
    submit: async values => showToken(await send('POST', '/api/tokens', values)),
  });

const userRow = user =>
  h(
    'li',
    { key: user.name },
    h('div.main', h('strong', named(user.name)), h('small', user.role === 'manager' ? 'Manager' : 'Staff')),
    h(
      'div.actions',
      button('Change', () => changeUser(user)),
      button('Remove', () => removeUser(user), { class: 'risky' }),
    ),
  );

const tokenRow = ({ name, createdBy, createdAt }) =>
  h(
    'li',
    { key: name },
    h('div.main', h('strong', named(name)), h('small', `${moment(createdAt)} · `, named(createdBy))),
    h(
      'div.actions',
      button(
        'Revoke',
        () =>
          confirmRemoval(`Revoke ${name}?`, 'Its token stops working at once.', 'Revoke token', () =>
            send('DELETE', url`/api/tokens/${name}`),
          ),
        { class: 'risky' },
      ),
    ),
  );

const section = (title, add, source, row, ifEmpty) =>
  h(
    'section',
    h('div.heading', h('h2', title), add),
    loaded(source, items => (items.length ? h('ul.card.rows', items.map(row)) : ifEmpty)),
  );

export function accessView() {
  const hasPassword = !(session.demo && session.name === 'Demo');
  const top = subtitle => heading('Access', subtitle, hasPassword && button('Change my password', changeOwnPassword));
  if (session.role !== 'manager') return () => top('Only a manager can add people and connect tills.');

  const users = watch(() => get('/api/users'));
  const tokens = watch(() => get('/api/tokens'));
  return () => [
    top('Give everybody a name of their own, so that the history shows who did what.'),
    section(
      'People',
      button([icon('plus'), 'Add a person'], addUser),
      users,
      userRow,
      empty('Nobody yet', 'Add a person, who can then sign in with a password.'),
    ),
    section(
      'Tills and other programs',
      button([icon('plus'), 'Connect a till'], addToken),
      tokens,
      tokenRow,
      empty('No token has been made here', 'A till needs a token, which is a long password, to send its prices.'),
    ),
  ];
}
