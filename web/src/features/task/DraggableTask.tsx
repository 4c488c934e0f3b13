import { useDraggable } from '@dnd-kit/core';
import { type KeyboardEvent, type ReactNode, useEffect } from 'react';
import { type Task, useCanEdit } from '@/shared/work';
import { prefetchOnHover, useOpenTask } from './actions';

interface Props {
  task: Task;
  /** For a task that shows more than once. */
  laneId?: string;
  roleDescription: string;
  className?: string;
  /** A button can hold no link, so then the element is a group. */
  holdsLinks?: boolean;
  /** Given, the element takes the focus, and then calls it. */
  onFocusTaken?: () => void;
  children: ReactNode;
}

/** An element that stands for a task: a click or Enter opens it, and whoever may edit can drag it. */
export function DraggableTask(props: Props) {
  return <Handle {...props} canEdit={useCanEdit(props.task.projectId)} open={useOpenTask()} />;
}

/** The library renders every one of these again at each stage of a drag, so it holds no other hook. */
function Handle({
  task,
  laneId,
  roleDescription,
  className,
  holdsLinks,
  onFocusTaken,
  children,
  canEdit,
  open,
}: Props & { canEdit: boolean; open: (id: string) => void }) {
  const { node, setNodeRef, attributes, listeners, isDragging } = useDraggable({
    id: `${laneId ?? ''}/${task._id}`,
    data: { task, laneId },
    disabled: !canEdit,
    attributes: { roleDescription },
  });

  // A task that the keyboard has moved is a new element, which has to take the focus back.
  useEffect(() => {
    if (!onFocusTaken) return;
    node.current?.focus();
    onFocusTaken();
  }, [onFocusTaken, node]);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Enter' && !isDragging) open(task._id);
    listeners?.onKeyDown?.(event);
  }

  return (
    <div
      ref={setNodeRef}
      role="button"
      tabIndex={0}
      className={className}
      {...(canEdit && attributes)}
      {...(holdsLinks && { role: 'group', 'aria-label': task.name, 'aria-pressed': undefined })}
      data-dragging={isDragging || undefined}
      {...listeners}
      {...prefetchOnHover(task._id)}
      onClick={() => open(task._id)}
      onKeyDown={onKeyDown}
    >
      {children}
    </div>
  );
}
