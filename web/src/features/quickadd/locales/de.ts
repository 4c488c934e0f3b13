export const de = {
  label: 'Aufgabe hinzufügen',
  submit: 'Hinzufügen',
  hint: 'Zum Beispiel: morgen #Projekt @Label !hoch jede Woche',
  keepAsText: '„{{text}}“ als Text behalten',
  added: '„{{name}}“ wurde hinzugefügt.',
  open: 'Öffnen',
};
