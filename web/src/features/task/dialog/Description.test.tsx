import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { beforeEach, expect, test, vi } from 'vitest';
import { setToken } from '@/shared/api/token';
import { jwt } from '@/shared/testing/gateway';
import { aTask } from '@/shared/testing/tasks';
import { updateTask } from '@/shared/work';
import { Description } from './Description';

vi.mock('@/shared/work', () => ({ updateTask: vi.fn() }));
// The editor needs a real browser. Until it has loaded, the field is a plain one.
vi.mock('@/features/editor/Editor', () => new Promise(() => undefined));

const showing = (description: string) => <Description task={aTask('t', { description })} readOnly={false} />;

async function startTyping() {
  const view = render(showing('old'));
  await userEvent.click(screen.getByRole('button', { name: 'Edit description' }));
  await userEvent.type(screen.getByRole('textbox'), ' and mine');
  return view;
}

beforeEach(() => {
  vi.clearAllMocks();
  localStorage.clear();
  setToken(jwt('ann', 'acme'));
});

test("a teammate's change leaves the typed text alone, and the save names the text that it began from", async () => {
  const { rerender } = await startTyping();
  rerender(showing('theirs'));
  await userEvent.click(screen.getByRole('button', { name: 'Save' }));

  expect(updateTask).toHaveBeenCalledExactlyOnceWith('t', { description: 'old and mine', previousDescription: 'old' });
});

test('closing the task saves what was typed', async () => {
  (await startTyping()).unmount();
  expect(updateTask).toHaveBeenCalledExactlyOnceWith('t', { description: 'old and mine', previousDescription: 'old' });
});

test('text typed before the organization changed is not sent there, and is back on return', async () => {
  const { unmount } = await startTyping();
  setToken(jwt('ann', 'other'));
  unmount();
  expect(updateTask).not.toHaveBeenCalled();

  setToken(jwt('ann', 'acme'));
  render(showing('old'));
  expect(screen.getByRole('textbox')).toHaveValue('old and mine');
});
