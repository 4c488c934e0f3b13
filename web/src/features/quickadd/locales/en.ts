export const en = {
  label: 'Add a task',
  submit: 'Add',
  hint: 'Try: tomorrow #project @label !high every week',
  keepAsText: 'Keep “{{text}}” as text',
  added: 'Added “{{name}}”.',
  open: 'Open',
};
