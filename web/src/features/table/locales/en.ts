export const en = {
  choose: 'Columns',
  moreThan: 'More than {{most}} tasks',
  field: {
    number: 'No.',
    name: 'Name',
    status: 'Status',
    priority: 'Priority',
    assignee: 'Assignee',
    start: 'Start date',
    due: 'Due date',
    labels: 'Labels',
    subtasks: 'Sub-tasks',
    created: 'Created',
    updated: 'Changed',
  },
};
