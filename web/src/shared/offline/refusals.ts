import type { EditTasksMutation } from '@/shared/api/generated/graphql';
import { inAppLanguage } from '@/shared/api/server';
import type { BulkEdit, Edit, QueuedEdit } from './model';
import { saveEdit, useQueue } from './queue';
import { useReplica } from './replica';

const MOST_NAMES = 5;

/** The first few names of the tasks, as far as they are known. */
export function namesOf(ids: string[]) {
  const names = ids.flatMap((id) => useReplica.getState().tasks.get(id)?.name ?? []);
  return [...names.slice(0, MOST_NAMES), ...(names.length > MOST_NAMES ? ['…'] : [])].join(', ');
}

export function idCreatedBy(edit: Edit) {
  if (edit.kind === 'createTask' || edit.kind === 'duplicateTask') return edit.taskId;
  if (edit.kind === 'createProject' || edit.kind === 'duplicateProject') return edit.projectId;
}

export const isCreationRefused = (id: string) =>
  useQueue.getState().edits.some(({ edit, refusal }) => refusal && idCreatedBy(edit) === id);

/** Leaves what the server could not do of an edit of many tasks as refused edits, one for each reason. */
export async function keepRefusedPart(
  queued: QueuedEdit,
  edit: BulkEdit,
  refusals: EditTasksMutation['editTasks']['refusals'],
) {
  const reasons = new Map(refusals.map(({ message, code }) => [message, code]));
  for (const [index, [message, code]] of [...reasons].entries()) {
    const ids = new Set(refusals.filter((refusal) => refusal.message === message).map(({ taskId }) => taskId));
    await saveEdit({
      ...queued,
      id: `${queued.id}-${index}`,
      edit: {
        kind: 'editTasks',
        updates: edit.updates?.filter(({ _id }) => ids.has(_id)),
        deleteIds: edit.deleteIds?.filter((id) => ids.has(id)),
        restoreIds: edit.restoreIds?.filter((id) => ids.has(id)),
      },
      subject: namesOf([...ids]),
      refusal: { code, message: inAppLanguage(message) },
    });
  }
}
