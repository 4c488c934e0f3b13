export const de = {
  require: {
    title: 'Zwei-Faktor-Anmeldung',
    hint: 'Solange sie Pflicht ist, kommen Mitglieder und Gäste erst an die Inhalte, wenn sie sie eingerichtet haben.',
    isOn: 'Alle hier müssen die Zwei-Faktor-Anmeldung nutzen.',
    isOff: 'Alle hier entscheiden selbst.',
    turnOn: 'Zwei-Faktor-Anmeldung verlangen',
    turnOff: 'Nicht mehr verlangen',
    ownFirst: 'Um sie zu verlangen, richte sie zuerst für dein eigenes Konto ein.',
  },
  barred: {
    title: 'Die Zwei-Faktor-Anmeldung ist Pflicht',
    text: '{{name}} verlangt von allen einen Code aus einer Authenticator-App. Richte das ein, um weiterzuarbeiten.',
    waiting_one: 'Deine nicht gesendete Änderung bleibt erhalten und wird danach gesendet.',
    waiting_other: 'Deine {{count}} nicht gesendeten Änderungen bleiben erhalten und werden danach gesendet.',
    setUp: 'Zwei-Faktor-Anmeldung einrichten',
    switch: 'Organisation wechseln',
    signedInAs: 'Angemeldet als {{email}}',
  },
  delete: {
    title: 'Organisation löschen',
    hint: 'Entfernt alle ihre Projekte, Aufgaben, Kommentare und Dateien, für alle. Die Mitglieder behalten ihre Konten. Das lässt sich nicht rückgängig machen.',
    name: 'Name der Organisation',
    nameHint: 'Gib „{{name}}“ ein, um fortzufahren.',
    confirm: 'Endgültig löschen',
    done: '{{name}} wurde gelöscht.',
  },
};
