export const de = {
  title: 'Zeitplan',
  today: 'Heute',
  week: 'Woche',
  month: 'Monat',
  quarter: 'Quartal',
  span: '{{first}} bis {{last}}',
  moved: '„{{name}}“ ist eingeplant: {{when}}.',
  locate: 'Zum Balken von {{name}}',
  schedule: '{{name}} heute fällig machen',
  clickToSchedule: 'Klicke auf einen Tag, an dem die Aufgabe fällig sein soll',
  instructions:
    'Die Eingabetaste öffnet die Aufgabe. Die Pfeiltasten links und rechts verschieben sie um einen Tag, mit Umschalt nur ihr Ende und mit Alt nur ihren Beginn.',
  empty: {
    title: 'Keine Aufgaben zu zeigen',
    text: 'Jede Aufgabe bekommt einen Balken von ihrem Beginn bis zu ihrer Fälligkeit.',
  },
};
