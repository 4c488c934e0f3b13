export const en = {
  require: {
    title: 'Two-factor authentication',
    hint: 'While it is required, members and guests without it cannot reach the work here until they set it up.',
    isOn: 'Everyone here must use two-factor authentication.',
    isOff: 'Everyone here decides for themselves.',
    turnOn: 'Require two-factor authentication',
    turnOff: 'Stop requiring it',
    ownFirst: 'To require it, first set it up for your own account.',
  },
  barred: {
    title: 'Two-factor authentication is required',
    text: '{{name}} asks everyone for a code from an authenticator app. Set that up to get to your work.',
    waiting_one: 'Your unsent change is kept, and is sent afterwards.',
    waiting_other: 'Your {{count}} unsent changes are kept, and are sent afterwards.',
    setUp: 'Set up two-factor authentication',
    switch: 'Switch organization',
    signedInAs: 'Signed in as {{email}}',
  },
  delete: {
    title: 'Delete organization',
    hint: 'Removes all its projects, tasks, comments and files, for everyone. Its members keep their accounts. This cannot be undone.',
    name: 'Name of the organization',
    nameHint: 'Type “{{name}}” to go on.',
    confirm: 'Delete it for good',
    done: '{{name}} is deleted.',
  },
};
