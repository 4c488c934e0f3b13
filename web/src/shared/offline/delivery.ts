import type { TypedDocumentNode } from '@apollo/client';
import { client } from '@/shared/api/client';
import { PATIENTLY, reloadEverything } from '@/shared/api/connection';
import { isTemporary, problemOf } from '@/shared/api/errors';
import * as Api from '@/shared/api/generated/graphql';
import { requireOwner } from '@/shared/api/token';
import { reread } from './freshness';
import { receiveTasks } from './lists';
import { loadTask } from './loading';
import { LOOKUPS } from './lookups';
import type { QueuedEdit, Task } from './model';
import { loadProjects } from './projects';
import { isCreationRefused, keepRefusedPart } from './refusals';
import { replayTasks } from './replay';
import { ask, TASK_SHAPE, useReplica } from './replica';
import { tellOtherTabs } from './tabs';

/**
 * Waits for the read that follows a stored edit. If that can work later, the edit is repeated, which is harmless. No
 * other failure of it may count against the edit.
 */
const readBack = (read: Promise<unknown>) =>
  read.catch((error: unknown) => {
    if (isTemporary(problemOf(error))) throw error;
    reloadEverything();
  });

/** These may change many tasks. One that the app gave up on would still be running on the server beside its repeat. */
const SLOW_KINDS: QueuedEdit['edit']['kind'][] = [
  'editTasks',
  'duplicateTask',
  'duplicateProject',
  'setColumn',
  'deleteColumn',
  'updateLabel',
  'deleteLabel',
];

/** Call before an edit of many tasks is sent. Returns what then reads those of them whose event has yet to arrive. */
function rereadChangedBy(queued: QueuedEdit) {
  const { tasks, projects } = useReplica.getState();
  const replayed = replayTasks(tasks, [queued], projects);
  const ids = [...tasks.keys()].filter((id) => tasks.get(id) !== replayed.get(id));
  return () => reread(ids.filter((id) => useReplica.getState().tasks.get(id)?.version === tasks.get(id)?.version));
}

/**
 * Sends one edit and brings the cache up to its outcome, so that nothing flickers when it leaves the queue.
 * Returns false if what it was meant for is gone.
 */
export async function deliver(queued: QueuedEdit): Promise<boolean> {
  const { id: mutationId, userId, orgId, edit } = queued;
  const owner = { userId, orgId };

  async function send<Result, Input>(
    mutation: TypedDocumentNode<Result, { data: Input }>,
    data: NoInfer<Input>,
    beside = {},
  ) {
    const result = await client.mutate({
      mutation,
      variables: { data, ...beside },
      fetchPolicy: 'no-cache',
      context: { owner, ...(SLOW_KINDS.includes(edit.kind) && PATIENTLY) },
    });
    requireOwner(owner);
    return result.data as Result;
  }

  function take({ task }: { task?: Task | null }) {
    if (!task) return false;
    receiveTasks([task]);
    tellOtherTabs({ kind: 'taskStored', owner, task, shape: TASK_SHAPE });
    return true;
  }

  switch (edit.kind) {
    case 'createTask':
      return take(await send(Api.CreateTaskDocument, { ...edit.fields, _id: edit.taskId }));
    case 'updateTask':
      return take(await send(Api.UpdateTaskDocument, { ...edit.fields, _id: edit.taskId, mutationId }));
    case 'moveTask':
      return take(
        await send(Api.MoveTaskDocument, {
          _id: edit.taskId,
          status: edit.status,
          columnId: edit.columnId,
          afterId: edit.afterId,
          formerPosition: edit.formerPosition,
          mutationId,
        }),
      );
    case 'duplicateTask':
      return take(
        await send(Api.DuplicateTaskDocument, { _id: edit.originalId, copyId: edit.taskId, name: edit.name }),
      );
    case 'setRelation': {
      const { taskId, otherId, relation: kind } = edit;
      const { setRelation } = await send(Api.SetRelationDocument, { taskId, otherId, kind, mutationId });
      await readBack(LOOKUPS.relations());
      return setRelation !== null;
    }
    case 'editTasks': {
      const { updates, deleteIds, restoreIds } = edit;
      const rereadChanged = rereadChangedBy(queued);
      const { editTasks } = await send(Api.EditTasksDocument, { updates, deleteIds, restoreIds, mutationId });
      await readBack(rereadChanged());
      await keepRefusedPart(queued, edit, editTasks.refusals);
      return true;
    }
    case 'deleteAttachment':
      await send(Api.DeleteAttachmentDocument, { _id: edit.attachmentId });
      await readBack(loadTask(edit.taskId));
      return true;
    case 'watchTask':
      return take(await send(Api.WatchTaskDocument, { taskId: edit.taskId, isWatching: edit.isWatching, mutationId }));
    case 'deleteTask':
      await send(Api.DeleteTaskDocument, { _id: edit.taskId, mutationId });
      await readBack(
        ask(Api.TasksByIdDocument, { ids: [edit.taskId] }).then(({ trashed }) => take({ task: trashed.data[0] })),
      );
      return true;
    case 'restoreTask':
      return take(await send(Api.RestoreTaskDocument, { _id: edit.taskId }, { mutationId }));
    case 'setChecklistItem':
      return take(
        await send(Api.SetChecklistItemDocument, { ...edit.fields, taskId: edit.taskId, _id: edit.itemId, mutationId }),
      );
    case 'deleteChecklistItem':
      if (edit.subtaskId && isCreationRefused(edit.subtaskId)) return true;
      take(await send(Api.DeleteChecklistItemDocument, { taskId: edit.taskId, _id: edit.itemId }));
      return true;
    case 'addComment':
      await send(Api.AddCommentDocument, { taskId: edit.taskId, _id: edit.commentId, text: edit.text });
      await readBack(loadTask(edit.taskId));
      return true;
    case 'editComment': {
      const { editComment } = await send(Api.EditCommentDocument, { _id: edit.commentId, text: edit.text, mutationId });
      await readBack(loadTask(edit.taskId));
      return editComment !== null;
    }
    case 'deleteComment':
      await send(Api.DeleteCommentDocument, { _id: edit.commentId });
      await readBack(loadTask(edit.taskId));
      return true;
    case 'createProject':
      await send(Api.CreateProjectDocument, { ...edit.fields, _id: edit.projectId });
      await readBack(loadProjects());
      return true;
    case 'updateProject': {
      const { updateProject } = await send(Api.UpdateProjectDocument, {
        ...edit.fields,
        _id: edit.projectId,
        mutationId,
      });
      await readBack(loadProjects());
      return updateProject !== null;
    }
    case 'setProjectMember': {
      const { projectId, memberId, access } = edit;
      const { setProjectMember } = await send(Api.SetProjectMemberDocument, {
        projectId,
        userId: memberId,
        access,
        mutationId,
      });
      await readBack(loadProjects());
      // Whoever takes themselves off a project is no longer shown it.
      return setProjectMember !== null || (memberId === userId && access === null);
    }
    case 'deleteProject':
      await send(Api.DeleteProjectDocument, { _id: edit.projectId }, { mutationId });
      await readBack(loadProjects());
      return true;
    case 'restoreProject': {
      const { restoreProject } = await send(Api.RestoreProjectDocument, { _id: edit.projectId }, { mutationId });
      await readBack(loadProjects());
      return restoreProject !== null;
    }
    case 'duplicateProject': {
      const { duplicateProject } = await send(Api.DuplicateProjectDocument, {
        ...edit.fields,
        _id: edit.originalId,
        copyId: edit.projectId,
      });
      await readBack(loadProjects());
      return duplicateProject !== null;
    }
    case 'setColumn':
    case 'deleteColumn': {
      const column = { projectId: edit.projectId, _id: edit.columnId, mutationId };
      const rereadChanged = rereadChangedBy(queued);
      const { project } = await (edit.kind === 'setColumn'
        ? send(Api.SetColumnDocument, { ...edit.fields, ...column })
        : send(Api.DeleteColumnDocument, { ...column, moveToId: edit.moveToId }));
      await readBack(Promise.all([loadProjects(), rereadChanged()]));
      return project !== null;
    }
    case 'updateLabel':
    case 'deleteLabel': {
      const label = { name: edit.label, mutationId };
      const rereadChanged = rereadChangedBy(queued);
      // That no task has the label is no failure: it is how a repeat ends.
      await (edit.kind === 'updateLabel'
        ? send(Api.UpdateLabelDocument, { ...edit.fields, ...label })
        : send(Api.DeleteLabelDocument, label));
      await readBack(Promise.all([LOOKUPS.labels(), rereadChanged()]));
      return true;
    }
    case 'setSavedView': {
      const { setSavedView } = await send(Api.SetSavedViewDocument, { ...edit.fields, _id: edit.viewId, mutationId });
      await readBack(LOOKUPS.views());
      return setSavedView !== null;
    }
    case 'deleteSavedView':
      await send(Api.DeleteSavedViewDocument, { _id: edit.viewId });
      await readBack(LOOKUPS.views());
      return true;
  }
}
