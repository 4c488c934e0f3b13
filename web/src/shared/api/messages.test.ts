import { act, renderHook } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { showMessage, useMessages } from './messages';

test('a message replaces the one with its id, and gets its own time on screen', () => {
  vi.useFakeTimers();
  const { result } = renderHook(useMessages);
  const texts = () => result.current.map(({ text }) => text);

  act(() => {
    showMessage({ type: 'info', text: 'stays', expiresIn: null });
    showMessage({ id: 'same', type: 'error', text: 'first', expiresIn: 1000 });
    vi.advanceTimersByTime(600);
    showMessage({ id: 'same', type: 'error', text: 'second', expiresIn: 1000 });
  });
  expect(texts()).toEqual(['stays', 'second']);

  act(() => void vi.advanceTimersByTime(600));
  expect(texts()).toEqual(['stays', 'second']);

  act(() => void vi.runAllTimers());
  expect(texts()).toEqual(['stays']);
});
