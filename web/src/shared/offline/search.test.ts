import { expect, test } from 'vitest';
import { aTask } from '@/shared/testing/tasks';
import { searchFor } from './search';

test.each([
  ['cafe', 'Café', true],
  ['МОСК', 'Москва', true],
  ['会议', '明天的会议记录', true],
  ['strasse hau', 'Haupt-Straße', true],
  ['c++', 'Learn C++', true],
  ['(', 'Tidy up (later)', true],
  ['c++', 'Clean up', false],
  ['afe', 'Café', false],
  ['会记', '明天的会议记录', false],
])('searching for %s in "%s" gives %s', (text, name, isFound) => {
  expect(searchFor(text)(aTask('t', { name }))).toBe(isFound);
});
