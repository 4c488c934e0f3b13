export const de = {
  status: 'Synchronisierung',
  offline: 'Offline',
  connecting: 'Verbinden …',
  waiting_one: '{{count}} Änderung wartet',
  waiting_other: '{{count}} Änderungen warten',
  elsewhere_one: '{{count}} Änderung wartet in einer anderen Organisation',
  elsewhere_other: '{{count}} Änderungen warten in anderen Organisationen',
  refused_one: '{{count}} Änderung nicht gespeichert',
  refused_other: '{{count}} Änderungen nicht gespeichert',
  review: 'Ansehen',
  signOut: {
    title: 'Abmelden und Änderungen verlieren?',
    warning_one: '{{count}} Änderung hat den Server nicht erreicht. Beim Abmelden wird sie von diesem Gerät gelöscht.',
    warning_other:
      '{{count}} Änderungen haben den Server nicht erreicht. Beim Abmelden werden sie von diesem Gerät gelöscht.',
    button: 'Abmelden',
    confirm: 'Trotzdem abmelden',
  },
};
