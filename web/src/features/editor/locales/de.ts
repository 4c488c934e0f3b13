export const de = {
  toolbar: 'Formatierung',
  bold: 'Fett',
  italic: 'Kursiv',
  code: 'Code',
  link: 'Link',
  list: 'Liste',
  boxes: 'Liste mit Kästchen',
  person: 'Jemanden erwähnen',
  task: 'Auf eine Aufgabe verweisen',
  file: 'Datei einfügen',
};
