export const en = {
  create: 'Save view',
  edit: 'Edit view',
  name: 'Name',
  nameHint: 'It keeps the filters, the sort and the layout. The name of one of your views replaces that one.',
  shared: 'For the whole team',
  save: 'Save',
  delete: 'Delete view',
  deleted: 'Deleted the view “{{name}}”.',
  readOnly: '“{{name}}” is a view of the team, which you cannot change.',
};
