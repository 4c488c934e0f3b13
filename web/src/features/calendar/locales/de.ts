export const de = {
  title: 'Kalender',
  previous: 'Voriger Monat',
  next: 'Nächster Monat',
  today: 'Heute',
  subscribe: 'Kalender abonnieren',
  task: 'Aufgabe',
  more: 'Dieser Monat hat mehr als {{count}} Aufgaben. Die übrigen findest du über die Filter.',
  instructions:
    'Die Eingabetaste öffnet die Aufgabe. Die Leertaste nimmt sie auf, die Pfeiltasten wählen einen Tag, die Leertaste legt sie ab und Escape bricht ab.',
  count: '{{count}} Aufgaben',
  add: 'Aufgabe hinzufügen am {{date}}',
};
