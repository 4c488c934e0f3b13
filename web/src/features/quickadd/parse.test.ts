import { expect, test } from 'vitest';
import { type Context, parse } from './parse';

// A Wednesday.
const context: Context = {
  today: '2027-01-13',
  language: 'en',
  projects: [
    { _id: 'home', name: 'Home' },
    { _id: 'office', name: 'Home Office' },
    { _id: 'cpp', name: 'C++ (old)' },
  ],
  dismissed: [],
};

test('one line sets the date, project, label, priority and recurrence', () => {
  const { task, marks } = parse('Pay rent tomorrow #Home @bills !high every month', context);

  expect(task).toEqual({
    name: 'Pay rent',
    dueDate: '2027-01-14',
    projectId: 'home',
    labels: ['bills'],
    priority: 'high',
    recurrence: 'FREQ=MONTHLY',
  });
  expect(marks.map(({ text }) => text)).toEqual(['tomorrow', '#Home', '@bills', '!high', 'every month']);
});

test.each([
  ['Call today', { dueDate: '2027-01-13' }],
  ['Call friday', { dueDate: '2027-01-15' }],
  ['Call on Monday', { dueDate: '2027-01-18' }],
  ['Call in 3 days', { dueDate: '2027-01-16' }],
  ['Call next week', { dueDate: '2027-01-20' }],
  ['Call by March 3rd', { dueDate: '2027-03-03' }],
  ['Call 2 jan', { dueDate: '2028-01-02' }],
  ['Call 2027-12-31', { dueDate: '2027-12-31' }],
  ['Call #home office', { projectId: 'office' }],
  ['Call #C++ (old)', { projectId: 'cpp' }],
  ['@a Call @会议 @a', { labels: ['a', '会议'] }],
  ['Call every 2 weeks', { recurrence: 'FREQ=WEEKLY;INTERVAL=2', dueDate: '2027-01-13' }],
  ['Call every other day', { recurrence: 'FREQ=DAILY;INTERVAL=2', dueDate: '2027-01-13' }],
  ['Call every monday', { recurrence: 'FREQ=WEEKLY', dueDate: '2027-01-18' }],
  ['Call friday every weekday', { recurrence: 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', dueDate: '2027-01-15' }],
])('understands %s', (text, fields) => {
  expect(parse(text, context).task).toEqual({ name: 'Call', ...fields });
});

test.each([
  ['Miete morgen !hoch jeden Monat', { dueDate: '2027-01-14', priority: 'high', recurrence: 'FREQ=MONTHLY' }],
  ['Miete übermorgen', { dueDate: '2027-01-15' }],
  ['Miete bis Freitag', { dueDate: '2027-01-15' }],
  ['Miete am 3. März', { dueDate: '2027-03-03' }],
  ['Miete 04.05.2027', { dueDate: '2027-05-04' }],
  ['Miete in 2 Wochen', { dueDate: '2027-01-27' }],
  ['Miete nächste Woche', { dueDate: '2027-01-20' }],
  ['Miete alle 3 Tage', { dueDate: '2027-01-13', recurrence: 'FREQ=DAILY;INTERVAL=3' }],
])('understands %s in German', (text, fields) => {
  expect(parse(text, { ...context, language: 'de' }).task).toEqual({ name: 'Miete', ...fields });
});

test.each([
  'Write the May report',
  'Buy sun cream',
  'Add 1/2 cup of sugar',
  'Release 3.5',
  'Fix #123',
  'Mail ann@example.com',
  'Ship it!',
  'Daily standup notes',
  'Monday meeting notes',
  "Check tomorrow's agenda",
  'Read the USA Today article',
  'Cancel Monday.com',
  'Test every button',
  'Do it now',
  'Party on 31 February',
  'Tomorrow',
])('leaves "%s" alone', (name) => {
  expect(parse(name, context)).toEqual({ task: { name }, marks: [] });
});

test('what the user dismissed stays in the name', () => {
  expect(parse('Plan Black Friday !low', { ...context, dismissed: ['Friday'] }).task).toEqual({
    name: 'Plan Black Friday',
    priority: 'low',
  });
});

test('no word is ever lost: each is in the name or in a mark', () => {
  const words = [
    'buy',
    'İ',
    '😀',
    'on',
    'friday',
    'tomorrow',
    '#Home',
    'office',
    '@x',
    '!high',
    '!low',
    'every',
    '2',
    'weeks',
    'may',
    '(',
    '$&',
  ];
  let seed = 8;
  const random = (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below;

  for (let round = 0; round < 300; round++) {
    const typed = Array.from({ length: 1 + random(8) }, () => words[random(words.length)]);
    const text = typed.join(' ');
    const { task, marks } = parse(text, context);

    expect([task.name, ...marks.map((mark) => mark.text)].join(' ').split(' ').sort(), text).toEqual(typed.sort());
    for (const mark of marks) expect(text.startsWith(mark.text, mark.start), text).toBe(true);
  }
});
