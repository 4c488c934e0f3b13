export const de = {
  title: 'Labels',
  hint: 'Ein neuer Name erreicht jede Aufgabe, die du bearbeiten darfst. Eine Farbe gilt für das ganze Team.',
  none: 'Noch hat keine Aufgabe ein Label.',
  edit: 'Label {{label}} bearbeiten',
  dialog: 'Label bearbeiten',
  name: 'Name',
  nameHint: 'Der Name eines anderen Labels führt beide zusammen.',
  save: 'Speichern',
  merge: {
    title: '„{{label}}“ mit „{{other}}“ zusammenführen?',
    text: 'Aufgaben mit „{{label}}“ bekommen stattdessen „{{other}}“. Das lässt sich nicht rückgängig machen.',
    confirm: 'Zusammenführen',
  },
  delete: {
    button: 'Label {{label}} löschen',
    title: '„{{label}}“ löschen?',
    text: 'Es wird von jeder Aufgabe entfernt, die du bearbeiten darfst. Das lässt sich nicht rückgängig machen.',
    confirm: 'Label löschen',
  },
};
