export const de = {
  email: 'E-Mail',
  password: 'Passwort',
  backToSignIn: 'Zurück zur Anmeldung',
  tryAgain: 'Erneut versuchen',
  signIn: {
    title: 'Bei Tasklane anmelden',
    submit: 'Anmelden',
    forgot: 'Passwort vergessen?',
    newHere: 'Neu bei Tasklane?',
    signUp: 'Registrieren',
    code: 'Bestätigungscode',
    codeHint: 'Aus deiner Authenticator-App, oder einer deiner Wiederherstellungscodes.',
  },
  signUp: {
    title: 'Konto erstellen',
    intro: 'Gib deine Adresse ein, und wir senden dir einen Link zum Loslegen.',
    submit: 'Registrieren',
    sent: 'Wenn sich {{email}} hier registrieren darf, ist ein Link unterwegs. Er gilt einen Tag.',
  },
  resetPassword: {
    title: 'Passwort zurücksetzen',
    intro: 'Gib deine Adresse ein, und wir senden dir einen Link für ein neues Passwort.',
    submit: 'Link senden',
    sent: 'Wenn es ein Konto für {{email}} gibt, ist ein Link unterwegs. Er gilt 15 Minuten.',
  },
  sent: { title: 'Sieh in dein Postfach', again: 'Erneut senden oder Adresse ändern' },
  verifyEmail: { title: 'Adresse wird bestätigt', done: 'Deine Adresse ist bestätigt. Melde dich jetzt an.' },
  setPassword: {
    title: 'Passwort wählen',
    label: 'Neues Passwort',
    hint: 'Mindestens 8 Zeichen. Gut sind ein paar Wörter mit Leerzeichen.',
    submit: 'Passwort festlegen',
    done: 'Dein Passwort ist festgelegt. Melde dich jetzt an.',
  },
  invitation: {
    title: 'Du bist eingeladen',
    intro: 'Tritt deinem Team auf Tasklane bei.',
    submit: 'Einladung annehmen',
  },
  expired: {
    title: 'Dieser Link gilt nicht mehr',
    text: 'Er ist abgelaufen, wurde schon verwendet oder durch einen neueren ersetzt.',
    invitation:
      'Die Einladung ist abgelaufen, wurde schon angenommen oder zurückgezogen. Melde dich an oder bitte um eine neue.',
    renew: 'Neuen Link anfordern',
  },
};
