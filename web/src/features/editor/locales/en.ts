export const en = {
  toolbar: 'Formatting',
  bold: 'Bold',
  italic: 'Italic',
  code: 'Code',
  link: 'Link',
  list: 'List',
  boxes: 'List with boxes',
  person: 'Mention someone',
  task: 'Refer to a task',
  file: 'Insert a file',
};
