import { fireEvent, render, renderHook, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { isEnter, useShortcuts } from './keyboard';

test('shortcuts work on a Cyrillic layout, and a Latin one keeps its own letters', () => {
  const bindings = { c: vi.fn(), 'g t': vi.fn(), 'mod+z': vi.fn() };
  renderHook(() => useShortcuts(bindings));

  fireEvent.keyDown(document.body, { key: 'с', code: 'KeyC' });
  fireEvent.keyDown(document.body, { key: 'п', code: 'KeyG' });
  fireEvent.keyDown(document.body, { key: 'е', code: 'KeyT' });
  fireEvent.keyDown(document.body, { key: 'я', code: 'KeyZ', ctrlKey: true });
  // Dvorak has its j there, and a German keyboard its y.
  fireEvent.keyDown(document.body, { key: 'j', code: 'KeyC' });
  fireEvent.keyDown(document.body, { key: 'y', code: 'KeyZ', ctrlKey: true });

  for (const binding of Object.values(bindings)) expect(binding).toHaveBeenCalledOnce();
});

test("the Enter that ends a composition is none, in Safari's order of events too", () => {
  const seen: boolean[] = [];
  render(<input onKeyDown={(event) => seen.push(isEnter(event))} />);

  for (const more of [{ isComposing: true }, { keyCode: 229 }, { keyCode: 13 }])
    fireEvent.keyDown(screen.getByRole('textbox'), { key: 'Enter', ...more });

  expect(seen).toEqual([false, false, true]);
});
