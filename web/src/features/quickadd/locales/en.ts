export const en = {
  label: 'Add a task',
  submit: 'Add',
  hint: 'Try: tomorrow #project @label +person !high every week',
  keepAsText: 'Keep “{{text}}” as text',
  added: 'Added “{{name}}”.',
  open: 'Open',
  use: 'Use “{{text}}” and keep it in the name',
  submitMany: 'Add {{count}}',
  addedMany: 'Added {{count}} tasks.',
  tooMany: 'These are {{count}} lines, and {{most}} can be added at once. Paste fewer, or import a file.',
};
