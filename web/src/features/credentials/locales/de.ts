export const de = {
  proof: {
    title: 'Bestätige, dass du es bist',
    why: 'Dieser Schritt braucht einen frischen Nachweis. Danach wirst du fünf Minuten lang nicht mehr gefragt.',
    toGoOn: 'Bestätige zum Fortfahren, dass du es bist.',
    password: 'Passwort',
    submit: 'Weiter',
    passkey: 'Mit einem Passkey bestätigen',
    provider: 'Mit {{provider}} bestätigen',
    none: 'Keiner deiner Anmeldewege funktioniert in diesem Browser. Wenn du einen Passkey hast, nimm ein Gerät, auf dem er liegt. Hat dein Team einen neuen Anbieter, melde dich ab und fahre mit diesem fort: Ein Link per E-Mail verbindet ihn dann mit deinem Konto.',
  },
  passkeys: {
    title: 'Passkeys',
    hint: 'Melde dich mit Fingerabdruck, Gesicht, PIN oder Sicherheitsschlüssel an, ohne etwas zu tippen.',
    none: 'Du hast noch keinen Passkey.',
    retired: 'Für eine frühere Adresse dieses Tasklane erstellt',
    notHere: 'Passkeys brauchen HTTPS und einen Browser, der sie kennt. Hier funktionieren sie deshalb nicht.',
    add: 'Passkey hinzufügen',
    added: 'Dein Passkey wurde hinzugefügt.',
    unnamed: 'Passkey',
    created: 'Hinzugefügt: {{date}}',
    lastUsed: 'zuletzt verwendet: {{date}}',
    unused: 'nie verwendet',
    rename: '{{name}} umbenennen',
    name: 'Name',
    save: 'Speichern',
    remove: '{{name}} entfernen',
    removeText: 'Er meldet dich dann nicht mehr an. Lösche ihn auch auf deinem Gerät oder im Passwortmanager.',
    confirmRemove: 'Entfernen',
  },
  browser: {
    declined:
      'Es wurde kein Passkey verwendet. Die Anfrage wurde abgebrochen oder ist abgelaufen, oder dieses Gerät hat keinen.',
    known: 'Dieses Gerät hat schon einen Passkey für dein Konto.',
    failed: 'Der Browser konnte keinen Passkey verwenden. ({{cause}})',
  },
  passkeyRefused:
    'Dieser Passkey wurde nicht angenommen. Vielleicht wurde er aus dem Konto entfernt. Versuche es erneut oder auf einem anderen Weg.',
  provider: {
    title: 'Single Sign-on',
    hint: 'Melde dich mit einem Konto an, das du anderswo hast.',
    link: '{{provider}} verknüpfen',
    linked: 'verknüpft: {{date}}',
    retired: 'wird hier nicht mehr angeboten',
    unlink: 'Trennen',
    unlinkTitle: '{{provider}} trennen',
    unlinkText: 'Dieses Konto meldet dich dann nicht mehr bei Tasklane an.',
  },
  outcome: {
    linked: 'Das Konto ist verknüpft. Du kannst dich ab jetzt damit anmelden.',
    confirmed: 'Du hast bestätigt, dass du es bist.',
    mailed:
      'Wenn die Adresse, die dein Anbieter genannt hat, hier ein Konto hat oder eines bekommen darf, ist ein Link unterwegs. Öffne ihn, um die Anmeldung abzuschließen. Kommt keiner, bitte dein Team um eine Einladung.',
    unavailable: 'Single Sign-on funktioniert gerade nicht. Versuche es später oder wende dich an die Administration.',
    refused: 'Der Anbieter hat nicht bestätigt, wer du bist. Versuche es erneut oder wende dich an die Administration.',
    expired:
      'Dieser Versuch hat zu lange gedauert, wurde schon verwendet oder begann in einem anderen Browser. Beginne neu.',
    noAddress:
      'Dein Anbieter hat keine E-Mail-Adresse genannt, ein Konto braucht aber eine. Trage dort eine ein und versuche es erneut.',
    notInvited: 'Neue Konten brauchen hier eine Einladung. Bitte jemanden aus deinem Team darum.',
    disabled: 'Dieses Konto ist gesperrt. Wende dich an die Administration.',
    taken: 'Dieses Konto beim Anbieter ist mit einem anderen Tasklane-Konto verknüpft.',
    wrongAccount:
      'Du hast beim Anbieter ein anderes Konto verwendet als das erwartete. Wechsle dort das Konto und versuche es erneut.',
    rateLimited: 'Es gab zu viele Versuche. Warte ein paar Minuten und versuche es erneut.',
  },
};
