import { expect, test } from 'vitest';
import english from './ordinary-titles.en.txt?raw';
import german from './ordinary-titles.de.txt?raw';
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
  members: [
    { _id: 'ann', name: 'Ann Lee', email: 'lee@example.com' },
    { _id: 'ben', name: 'Ben Roy', email: 'roy@example.com' },
    { _id: 'ben2', name: 'Ben Ott', email: 'ott@example.com' },
  ],
  myId: 'ben',
  labels: ['bug'],
  decisions: {},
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
  ['Call by friday', { dueDate: '2027-01-15' }],
  ['Call on Monday', { dueDate: '2027-01-18' }],
  ['Call due in 3 days', { dueDate: '2027-01-16' }],
  ['Call next week', { dueDate: '2027-01-20' }],
  ['Call by March 3rd', { dueDate: '2027-03-03' }],
  ['Call by 2 jan', { dueDate: '2028-01-02' }],
  ['Call on 2027-12-31', { dueDate: '2027-12-31' }],
  ['Call #home office', { projectId: 'office' }],
  ['Call #C++ (old)', { projectId: 'cpp' }],
  ['Call @a @会议 @a', { labels: ['a', '会议'] }],
  ['@Bug Call', { labels: ['bug'] }],
  ['Call +ann', { assigneeIds: ['ann'] }],
  ['Call +Ben Ott', { assigneeIds: ['ben2'] }],
  ['Call +ann +me', { assigneeIds: ['ann', 'ben'] }],
  ['Call 2083-03-03 5pm', { dueDate: '2083-03-03', dueTime: '17:00' }],
  ['Call 2083-03-03 at 9:05', { dueDate: '2083-03-03', dueTime: '09:05' }],
  ['Call 2083-03-03 12:30 am', { dueDate: '2083-03-03', dueTime: '00:30' }],
  ['Call +me', { assigneeIds: ['ben'] }],
  ['Call every 2 weeks', { recurrence: 'FREQ=WEEKLY;INTERVAL=2', dueDate: '2027-01-13' }],
  ['Call every other day', { recurrence: 'FREQ=DAILY;INTERVAL=2', dueDate: '2027-01-13' }],
  ['Call every monday', { recurrence: 'FREQ=WEEKLY', dueDate: '2027-01-18' }],
  ['Call on friday every weekday', { recurrence: 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', dueDate: '2027-01-15' }],
])('understands %s', (text, fields) => {
  expect(parse(text, context).task).toEqual({ name: 'Call', ...fields });
});

test.each([
  ['Miete morgen !hoch jeden Monat', { dueDate: '2027-01-14', priority: 'high', recurrence: 'FREQ=MONTHLY' }],
  ['Miete übermorgen', { dueDate: '2027-01-15' }],
  ['Miete bis Freitag', { dueDate: '2027-01-15' }],
  ['Miete am 3. März', { dueDate: '2027-03-03' }],
  ['Miete am 04.05.2027', { dueDate: '2027-05-04' }],
  ['Miete fällig in 2 Wochen', { dueDate: '2027-01-27' }],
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
  'Call +Ben',
  "Check tomorrow's agenda",

  'Cancel Monday.com',
  'Test every button',
  'Do it now',
  'Party on 31 February',
  'tomorrow',
])('leaves "%s" alone', (name) => {
  expect(parse(name, context)).toEqual({ task: { name }, marks: [] });
});

test('what the user dismissed stays in the name', () => {
  expect(parse('Call tomorrow !low', { ...context, decisions: { tomorrow: 'dismissed' } }).task).toEqual({
    name: 'Call tomorrow',
    priority: 'low',
  });
});

test('a date that may be part of the title is offered, and accepting it keeps the text', () => {
  const name = 'Review Dec 15 outage';
  expect(parse(name, context)).toMatchObject({ task: { name }, marks: [{ text: 'Dec 15', state: 'offered' }] });
  expect(parse(name, { ...context, decisions: { 'Dec 15': 'accepted' } }).task).toEqual({
    name,
    dueDate: '2027-12-15',
  });
});

test('a series on weekdays that is typed on a Saturday begins on Monday', () => {
  expect(parse('Standup every weekday', { ...context, today: '2027-01-16' }).task.dueDate).toBe('2027-01-18');
});

// Both files are model-written. Many of their titles hold a word that could be taken for a date or a marker.
test.each([
  ['en', english],
  ['de', german],
])('100 ordinary titles in %s stay as they are', (language, file) => {
  const titles = file.trim().split('\n');
  expect(new Set(titles).size).toBe(100);
  expect(titles.map((title) => parse(title, { ...context, language }).task)).toEqual(titles.map((name) => ({ name })));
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

    expect(
      [task.name, ...marks.filter(({ state }) => state === 'taken').map((mark) => mark.text)]
        .join(' ')
        .split(' ')
        .sort(),
      text,
    ).toEqual(typed.sort());
    for (const mark of marks) expect(text.startsWith(mark.text, mark.start), text).toBe(true);
  }
});
