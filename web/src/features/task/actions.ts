import { useCallback } from 'react';
import { useNavigate } from 'react-router';
import { showMessage } from '@/shared/api';
import { searchWith } from '@/shared/ui/useUrlParams';
import { deleteTask, prefetchTask, restoreTask, type Task } from '@/shared/work';
import { t } from './locales';

export function trashTask({ _id, name }: Task) {
  deleteTask(_id);
  showMessage({
    id: `trashed ${_id}`,
    type: 'info',
    text: t('deleted', { name }),
    action: { label: t('undo'), run: () => restoreTask(_id) },
  });
}

/** A task opens over whichever view is showing. */
export function useOpenTask() {
  const navigate = useNavigate();
  return useCallback((id: string) => void navigate({ search: searchWith(location.search, { task: id }) }), [navigate]);
}

const LINGER_MS = 150;
let lingering: ReturnType<typeof setTimeout> | undefined;

/** Props that prefetch a task when the pointer rests on it, and not when it merely passes. */
export const prefetchOnHover = (id: string) => ({
  onMouseEnter({ buttons }: { buttons: number }) {
    if (buttons === 0) lingering = setTimeout(() => prefetchTask(id), LINGER_MS);
  },
  onMouseLeave: () => clearTimeout(lingering),
});
