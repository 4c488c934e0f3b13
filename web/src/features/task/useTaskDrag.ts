import { useDraggable } from '@dnd-kit/core';
import { type KeyboardEvent, useEffect } from 'react';
import { useCanEdit } from '@/shared/session';
import type { Task } from '@/shared/work';
import { prefetchOnHover, useOpenTask } from './actions';

/** Makes an element stand for a task: a click or Enter opens it, and whoever may edit can drag it. */
export function useTaskDrag(task: Task, roleDescription: string, onFocusTaken?: () => void) {
  const open = useOpenTask();
  const canEdit = useCanEdit();
  const { node, setNodeRef, attributes, listeners, isDragging } = useDraggable({
    id: task._id,
    data: { task },
    disabled: !canEdit,
    attributes: { roleDescription },
  });

  // A task that the keyboard has moved is a new element, which has to take the focus back.
  useEffect(() => {
    if (!onFocusTaken) return;
    node.current?.focus();
    onFocusTaken();
  }, [onFocusTaken, node]);

  const props = {
    ref: setNodeRef,
    role: 'button',
    tabIndex: 0,
    ...(canEdit && attributes),
    ...listeners,
    ...prefetchOnHover(task._id),
    onClick: () => open(task._id),
    onKeyDown(event: KeyboardEvent) {
      if (event.key === 'Enter' && !isDragging) open(task._id);
      listeners?.onKeyDown?.(event);
    },
  };
  return { props, isDragging };
}
