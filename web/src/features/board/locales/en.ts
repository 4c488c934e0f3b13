export const en = {
  add: 'Add a task to {{column}}',
  addFirst: 'Add a task',
  card: 'card',
  instructions: 'Enter opens the task. Space picks it up, the arrow keys move it, Space drops it and Escape cancels.',
  atTop: '{{name}}: at the top of {{column}}',
  below: '{{name}}: in {{column}}, below {{above}}',
};
