export const de = {
  close: 'Schließen',
  cancel: 'Abbrechen',
  loading: 'Wird geladen',
  copy: 'Kopieren',
  copied: 'Kopiert',
  showPassword: 'Passwort anzeigen',
  hidePassword: 'Passwort verbergen',
  messages: 'Meldungen',
  dismiss: 'Ausblenden',
  clear: 'Alle ausblenden',
  loadFailed: 'Das konnte nicht geladen werden',
  invalid: {
    required: 'Bitte ausfüllen.',
    email: 'Gib eine E-Mail-Adresse ein, etwa name@example.com.',
    name: 'Verwende höchstens 500 Zeichen.',
    password: 'Verwende 8 bis 128 Zeichen.',
  },
};
