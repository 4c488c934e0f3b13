import { inverseOf } from '@/features/task/changes';
import { t } from '@/features/task/locales';
import { offerUndo } from '@/features/task/undo';
import { BY_POSITION, comparator } from '@/shared/offline/ordering';
import { editTasks, knownTasks, type Task, type TaskChanges, wayBackForSubtasksOf } from '@/shared/work';
import { useSelection } from './selection';

/** One edit with one Undo. The cards keep their order among each other. */
export function changeSelected(changesOf: (task: Task) => TaskChanges) {
  const tasks = knownTasks(useSelection.getState().ids).sort(comparator(BY_POSITION));
  const edits = tasks.map((task) => ({ task, changes: changesOf(task) }));
  const leaving = edits.filter(({ changes }) => changes.projectId !== undefined).map(({ task }) => task);
  const putSubtasksBack = wayBackForSubtasksOf(leaving);
  editTasks({ updates: edits.map(({ task, changes }) => ({ ...changes, _id: task._id })) });
  offerUndo(t('changedMany', { count: tasks.length }), () => {
    editTasks({ updates: edits.map(({ task, changes }) => ({ ...inverseOf(changes, task), _id: task._id })) });
    putSubtasksBack();
  });
}
