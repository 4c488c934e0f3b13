export const de = {
  unreachable: 'Tasklane ist nicht erreichbar. Prüfe deine Verbindung und versuche es erneut.',
  rejected: 'Der Server hat die Anfrage nicht angenommen (HTTP {{status}}).',
  appFailed: 'In der App ist etwas schiefgegangen. Lade sie neu und versuche es noch einmal. ({{cause}})',
  storageFailed: 'Dieser Browser kann deine Änderungen nicht speichern. Lass den Tab offen, bis sie gesendet sind.',
  sessionEnded: 'Deine Sitzung ist beendet. Melde dich erneut an, um weiterzuarbeiten.',
  newRelease: 'Eine neue Version von Tasklane ist bereit.',
  reload: 'Neu laden',
  error: {
    invalidCredentials: 'Adresse, Passwort oder Code stimmen nicht.',
    codeRequired: 'Gib den Code aus deiner Authenticator-App ein.',
    emailInvalid: 'Das ist keine gültige E-Mail-Adresse.',
    passwordTooWeak: 'Dieses Passwort ist zu leicht zu erraten. Wähle ein längeres oder selteneres.',
    unavailable: 'Tasklane ist gerade nicht verfügbar. Versuche es gleich noch einmal.',
  },
  leftOrganization: 'Du bist nicht mehr in dieser Organisation.',
};
