import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { MemoryRouter } from 'react-router';
import { expect, test, vi } from 'vitest';
import { showMessage } from '@/shared/api';
import { MessagePanel } from './MessagePanel';

test('a message offers its link or action, and Clear removes them all', async () => {
  const run = vi.fn();
  render(<MessagePanel />, { wrapper: MemoryRouter });
  act(() => {
    showMessage({ type: 'info', text: 'Deleted', action: { label: 'Undo', run } });
    showMessage({ type: 'success', text: 'Added', link: { label: 'Open', to: '/tasks/1' } });
    showMessage({ type: 'error', text: 'Failed' });
  });
  expect(screen.getByRole('link', { name: 'Open' })).toHaveAttribute('href', '/tasks/1');

  await userEvent.click(screen.getByRole('button', { name: 'Undo' }));
  expect(run).toHaveBeenCalledOnce();
  expect(screen.getAllByRole('listitem')).toHaveLength(2);

  await userEvent.click(screen.getByRole('button', { name: 'Clear' }));
  expect(screen.queryByRole('listitem')).toBeNull();
});
