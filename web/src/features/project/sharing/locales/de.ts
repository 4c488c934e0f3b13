export const de = {
  access: { edit: 'Darf bearbeiten', read: 'Darf lesen' },
  openHint: 'Alle in {{team}} sehen dieses Projekt. Gäste sehen es nur, wenn sie hinzugefügt werden.',
  add: 'Person hinzufügen',
  guest: '{{name}} (Gast)',
  accessOf: 'Zugriff von {{name}}',
  remove: '{{name}} aus dem Projekt nehmen',
  open: {
    title: '„{{name}}“ für alle öffnen?',
    text: 'Alle in {{team}} außer Gästen sehen dann alle Aufgaben und Kommentare darin.',
    confirm: 'Für alle öffnen',
  },
  leave: {
    title: 'Projekt verlassen',
    text: 'Du siehst es nicht mehr, bis dich jemand wieder hinzufügt.',
    confirm: 'Verlassen',
  },
  invite: {
    email: 'Gast per E-Mail einladen',
    hint: 'Ein Gast sieht nur die Projekte, zu denen er hinzugefügt wird, und die Personen darin.',
    access: 'Zugriff des Gastes',
    askAnAdmin: 'Gäste von außerhalb kann ein Admin einladen.',
  },
};
