export const en = {
  title: 'Calendar',
  previous: 'Previous month',
  next: 'Next month',
  today: 'Today',
  subscribe: 'Subscribe to a feed',
  task: 'task',
  more: 'This month has more than {{count}} tasks. Use the filters to see the rest.',
  instructions:
    'Enter opens the task. Space picks it up, the arrow keys choose a day, Space drops it and Escape cancels.',
  count: '{{count}} tasks',
  add: 'Add a task on {{date}}',
};
