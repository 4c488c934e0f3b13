export const en = {
  title: 'Command palette',
  placeholder: 'Search tasks, or jump to a page',
  group: { commands: 'Commands', tasks: 'Tasks' },
  searchAll: 'Search everywhere for “{{text}}”',
};
