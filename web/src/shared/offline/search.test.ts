import { expect, test } from 'vitest';
import type { Task } from './model';
import { searchFor } from './search';

test('only the shown part of a mention or a file is found', () => {
  const task = {
    name: 'Ask',
    description: '[@Ann](user:68a) ![Plan](/attachments/b2)',
    checklist: [],
  } as unknown as Task;

  const found = ['ann plan', 'user', '68', 'attachment'].filter((text) => searchFor(text)(task));

  expect(found).toEqual(['ann plan']);
});
