export const en = {
  access: { edit: 'Can edit', read: 'Can read' },
  openHint: 'Everyone in {{team}} sees this project. Guests see it only if they are added.',
  add: 'Add a person',
  guest: '{{name}} (guest)',
  accessOf: 'Access of {{name}}',
  remove: 'Take {{name}} off the project',
  open: {
    title: 'Open “{{name}}” to everyone?',
    text: 'Everyone in {{team}} but guests will see all its tasks and comments.',
    confirm: 'Open to everyone',
  },
  leave: {
    title: 'Leave project',
    text: 'You will no longer see it, until someone adds you again.',
    confirm: 'Leave',
  },
  invite: {
    email: 'Invite a guest by email',
    hint: 'A guest sees only the projects that they are added to, and the people in those.',
    access: 'Access of the guest',
    askAnAdmin: 'To bring in a guest from outside, ask an admin.',
  },
};
