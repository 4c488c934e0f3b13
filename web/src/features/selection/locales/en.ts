export const en = {
  title: 'Selected tasks',
  count: '{{count}} selected',
  all: 'Select all',
  clear: 'Clear the selection',
  complete: 'Complete the selected tasks',
  reopen: 'Reopen the selected tasks',
  delete: 'Delete the selected tasks',
  restore: 'Restore the selected tasks',
  deleted_one: 'Moved {{count}} task to the trash.',
  deleted_other: 'Moved {{count}} tasks to the trash.',
  restored_one: 'Restored {{count}} task.',
  restored_other: 'Restored {{count}} tasks.',
};
