export const de = {
  create: 'Ansicht speichern',
  edit: 'Ansicht bearbeiten',
  name: 'Name',
  nameHint: 'Sie merkt sich Filter, Sortierung und Darstellung. Der Name einer deiner Ansichten ersetzt diese.',
  shared: 'Für das ganze Team',
  save: 'Speichern',
  delete: 'Ansicht löschen',
  deleted: 'Ansicht „{{name}}“ gelöscht.',
  readOnly: '„{{name}}“ ist eine Ansicht des Teams, die du nicht ändern kannst.',
};
