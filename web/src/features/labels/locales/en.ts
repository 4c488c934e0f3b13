export const en = {
  title: 'Labels',
  hint: 'A new name reaches every task that you may edit. A colour holds for the whole team.',
  none: 'No task has a label yet.',
  edit: 'Edit the label {{label}}',
  dialog: 'Edit label',
  name: 'Name',
  nameHint: 'The name of another label merges the two.',
  save: 'Save',
  merge: {
    title: 'Merge “{{label}}” into “{{other}}”?',
    text: 'Tasks with “{{label}}” get “{{other}}” instead. This cannot be undone.',
    confirm: 'Merge',
  },
  delete: {
    button: 'Delete the label {{label}}',
    title: 'Delete “{{label}}”?',
    text: 'It is taken off every task that you may edit. This cannot be undone.',
    confirm: 'Delete label',
  },
};
