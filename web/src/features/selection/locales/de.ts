export const de = {
  title: 'Ausgewählte Aufgaben',
  count: '{{count}} ausgewählt',
  all: 'Alle auswählen',
  clear: 'Auswahl aufheben',
  complete: 'Ausgewählte Aufgaben erledigen',
  reopen: 'Ausgewählte Aufgaben wieder öffnen',
  delete: 'Ausgewählte Aufgaben löschen',
  restore: 'Ausgewählte Aufgaben wiederherstellen',
  deleted_one: '{{count}} Aufgabe in den Papierkorb gelegt.',
  deleted_other: '{{count}} Aufgaben in den Papierkorb gelegt.',
  restored_one: '{{count}} Aufgabe wiederhergestellt.',
  restored_other: '{{count}} Aufgaben wiederhergestellt.',
};
