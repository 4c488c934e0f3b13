export const de = {
  choose: 'Spalten',
  moreThan: 'Mehr als {{most}} Aufgaben',
  field: {
    number: 'Nr.',
    name: 'Name',
    status: 'Status',
    priority: 'Priorität',
    assignee: 'Zuständig',
    start: 'Beginn',
    due: 'Fällig',
    labels: 'Labels',
    subtasks: 'Teilaufgaben',
    created: 'Erstellt',
    updated: 'Geändert',
  },
};
