export const de = {
  add: 'Aufgabe zu „{{column}}“ hinzufügen',
  addFirst: 'Aufgabe hinzufügen',
  card: 'Karte',
  instructions:
    'Die Eingabetaste öffnet die Aufgabe. Die Leertaste nimmt sie auf, die Pfeiltasten bewegen sie, die Leertaste legt sie ab und Escape bricht ab.',
  atTop: '{{name}}: oben in {{column}}',
  below: '{{name}}: in {{column}}, unter {{above}}',
  addColumn: 'Spalte hinzufügen',
  edit: 'Spalte {{column}} bearbeiten',
  collapse: '{{column}} einklappen',
  expand: '{{column}} ausklappen',
  overLimit: 'Über dem Limit',
  lanes: 'Swimlanes',
  noLanes: 'Keine Swimlanes',
  cutShort: 'Die längsten Spalten zeigen nur ihre obersten Karten, und die Swimlanes zählen nur diese.',
  showMore: 'Mehr Karten zeigen',
};
