export const de = {
  label: 'Aufgabe hinzufügen',
  submit: 'Hinzufügen',
  hint: 'Zum Beispiel: morgen #Projekt @Label +Person !hoch jede Woche',
  keepAsText: '„{{text}}“ als Text behalten',
  added: '„{{name}}“ wurde hinzugefügt.',
  open: 'Öffnen',
  use: '„{{text}}“ verwenden und im Namen behalten',
  submitMany: '{{count}} hinzufügen',
  addedMany: '{{count}} Aufgaben wurden hinzugefügt.',
  tooMany: 'Das sind {{count}} Zeilen, auf einmal gehen {{most}}. Füge weniger ein oder importiere eine Datei.',
};
