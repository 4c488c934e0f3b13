import type { Edit, Task } from '@/shared/offline/model';
import { BY_POSITION, comparator, othersInColumn } from '@/shared/offline/ordering';
import { useReplica } from '@/shared/offline/replica';
import { useView } from '@/shared/offline/view';
import { editTasks, enqueue, MOST_IN_ONE_EDIT, taskOf, updateTask } from './commands';

// Each of these is called before a move, and returns what undoes it.

function moveToPresentPlace(task: Task): Edit {
  const { _id: taskId, status, columnId, position } = task;
  const above = othersInColumn(task, useView.getState().tasks.values()).reduce<Task | null>(
    (nearest, other) => (other.position < position && other.position > (nearest?.position ?? '') ? other : nearest),
    null,
  );
  // This device may lack the cards above it, so the position is surer, unless it is only a waiting edit's guess.
  const formerPosition = useReplica.getState().tasks.get(taskId)?.position === position ? position : undefined;
  return { kind: 'moveTask', taskId, status, columnId, afterId: above?._id ?? null, formerPosition };
}

/** Returns what puts the task back into its present column and place or, if it has left its project by then, its status. */
export function wayBackFor(task: Task) {
  const { _id, status, projectId } = task;
  const move = moveToPresentPlace(task);
  return () => (taskOf(_id)?.projectId === projectId ? enqueue(move) : updateTask(_id, { status }));
}

function hasOnlyLostItsColumn({ _id, parentId, isCompleted, columnId }: Task) {
  const now = taskOf(_id);
  return now?.parentId === parentId && !now.deletedAt && now.isCompleted === isCompleted && now.columnId !== columnId;
}

/**
 * Sub-tasks follow their parent to another project, and lose their columns there. This returns what puts those that the
 * device has back into them, once the parents are back.
 */
export function wayBackForSubtasksOf(parents: Task[]) {
  const subtasks: Task[] = [];
  const met = new Set(parents.map(({ _id }) => _id));
  for (let level = parents; level.length > 0;) {
    level = [...useView.getState().tasks.values()].filter(
      ({ _id, parentId, deletedAt }) => !deletedAt && parentId && met.has(parentId) && !met.has(_id),
    );
    for (const { _id } of level) met.add(_id);
    subtasks.push(...level);
  }
  subtasks.sort(comparator(BY_POSITION));
  return () => {
    const updates = subtasks
      .filter(hasOnlyLostItsColumn)
      .map(({ _id, columnId, status }) => ({ _id, columnId, status }));
    for (let from = 0; from < updates.length; from += MOST_IN_ONE_EDIT)
      editTasks({ updates: updates.slice(from, from + MOST_IN_ONE_EDIT) });
  };
}

/** Returns what puts the task back into its present project, under its parent and into its place. */
export function wayBackToProjectFor(task: Task) {
  const { _id, projectId, parentId } = task;
  const move = moveToPresentPlace(task);
  const putSubtasksBack = wayBackForSubtasksOf([task]);
  return () => {
    updateTask(_id, { projectId, parentId: parentId ?? undefined });
    putSubtasksBack();
    enqueue(move);
  };
}
