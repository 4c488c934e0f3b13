export const en = {
  status: 'Sync status',
  offline: 'Offline',
  connecting: 'Connecting…',
  waiting_one: '{{count}} change waiting',
  waiting_other: '{{count}} changes waiting',
  elsewhere_one: '{{count}} change waiting in another organization',
  elsewhere_other: '{{count}} changes waiting in other organizations',
  refused_one: '{{count}} change not saved',
  refused_other: '{{count}} changes not saved',
  review: 'Review',
  signOut: {
    title: 'Sign out and lose changes?',
    warning_one: '{{count}} change has not reached the server. Signing out deletes it from this device.',
    warning_other: '{{count}} changes have not reached the server. Signing out deletes them from this device.',
    button: 'Sign out',
    confirm: 'Sign out anyway',
  },
};
