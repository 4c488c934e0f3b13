export const de = {
  title: 'Befehlspalette',
  placeholder: 'Aufgaben suchen oder zu einer Seite springen',
  group: { commands: 'Befehle', tasks: 'Aufgaben' },
  searchAll: 'Überall nach „{{text}}“ suchen',
};
