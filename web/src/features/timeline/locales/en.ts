export const en = {
  title: 'Timeline',
  today: 'Today',
  week: 'Week',
  month: 'Month',
  quarter: 'Quarter',
  span: '{{first}} to {{last}}',
  moved: 'Scheduled “{{name}}” for {{when}}.',
  locate: 'Go to the bar of {{name}}',
  schedule: 'Make {{name}} due today',
  clickToSchedule: 'Click a day to make the task due then',
  instructions:
    'Enter opens the task. The left and right arrow keys move it by a day, with Shift only its end, and with Alt only its start.',
  empty: { title: 'No tasks to show', text: 'Each task gets a bar from its start date to its due date.' },
};
