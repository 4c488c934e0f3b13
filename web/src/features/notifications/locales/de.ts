export const de = {
  title: 'Benachrichtigungen',
  settings: 'Einstellungen für Benachrichtigungen',
  markAll: 'Alle als gelesen markieren',
  older: 'Ältere anzeigen',
  unread: 'Ungelesen',
  someone: 'Jemand',
  empty: {
    title: 'Nichts Neues',
    text: 'Hier erfährst du von Zuweisungen, Erwähnungen und Erinnerungen, und von den Aufgaben, die du beobachtest.',
  },
  happened: {
    assigned: '{{name}} hat dir diese Aufgabe zugewiesen',
    mentioned: '{{name}} hat dich erwähnt',
    commented: '{{name}} hat kommentiert',
    completed: '{{name}} hat diese Aufgabe erledigt',
    reminder: 'Das ist deine Erinnerung',
  },
  inBulk: ', bei einer Änderung mehrerer Aufgaben',
  watch: {
    start: 'Diese Aufgabe beobachten',
    stop: 'Diese Aufgabe nicht mehr beobachten',
    started: 'Du erfährst von ihren Kommentaren und wenn sie erledigt ist.',
    stopped: 'Du erfährst nur noch von ihr, wenn sie dir zugewiesen wird oder du erwähnt wirst.',
  },
  choices: {
    title: 'Was dich erreicht',
    hint: 'Für die Arbeit in {{name}}. Zuweisungen und Erinnerungen kommen sofort per E-Mail, alles andere nur, wenn es ungelesen bleibt.',
    morning: 'Mir um 7:00 Uhr mailen, was fällig ist',
    mailIsOff: 'Dein Profil stellt alle diese E-Mails außer Erinnerungen ab.',
  },
  kind: {
    assigned: 'Zuweisungen',
    mentioned: 'Erwähnungen',
    commented: 'Kommentare',
    completed: 'Erledigte Aufgaben',
    reminder: 'Erinnerungen',
  },
  channel: { inApp: 'In der App', byMail: 'E-Mail', byPush: 'Push' },
  push: {
    title: 'Push auf diesem Gerät',
    hint: 'Zeigt Benachrichtigungen, auch wenn Tasklane geschlossen ist, bis du dich hier abmeldest.',
    turnOn: 'Push einschalten',
    turnOff: 'Push ausschalten',
    denied:
      'Der Browser erlaubt keine Benachrichtigungen von Tasklane. Erlaube sie in seinen Einstellungen für diese Seite.',
    failed: 'Der Browser hat seinen Push-Dienst nicht erreicht. Manche tun das in einem privaten Fenster nicht.',
    notOffered:
      'Dieser Browser bietet hier kein Push an. Es braucht HTTPS, und auf iPhone oder iPad die App auf dem Home-Bildschirm.',
  },
  unsubscribe: {
    title: 'Diese E-Mails abstellen?',
    text: 'Du bekommst von diesem Team dann keine E-Mails dieser Art mehr.',
    confirm: 'Abstellen',
    done: 'Diese E-Mails sind abgestellt',
    doneText: 'In deinen Einstellungen kannst du sie wieder einschalten.',
  },
};
