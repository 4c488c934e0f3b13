import type { TypedDocumentNode } from '@apollo/client';
import { client } from '@/shared/api/client';
import { reloadEverything } from '@/shared/api/connection';
import { isTemporary, problemOf } from '@/shared/api/errors';
import * as Api from '@/shared/api/generated/graphql';
import { requireOwner } from '@/shared/api/token';
import { receiveTasks } from './lists';
import { loadTask } from './loading';
import type { QueuedEdit, Task } from './model';
import { loadProjects } from './projects';
import { ask } from './replica';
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

/**
 * Sends one edit and brings the cache up to its outcome, so that nothing flickers when it leaves the queue.
 * Returns false if what it was meant for is gone.
 */
export async function deliver({ id: mutationId, userId, orgId, edit }: QueuedEdit): Promise<boolean> {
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
      context: { owner },
    });
    requireOwner(owner);
    return result.data as Result;
  }

  function take({ task }: { task?: Task | null }) {
    if (!task) return false;
    receiveTasks([task]);
    tellOtherTabs({ kind: 'taskChanged', owner, task });
    return true;
  }

  switch (edit.kind) {
    case 'createTask':
      return take(await send(Api.CreateTaskDocument, { ...edit.fields, _id: edit.taskId }));
    case 'updateTask':
      return take(await send(Api.UpdateTaskDocument, { ...edit.fields, _id: edit.taskId, mutationId }));
    case 'moveTask':
      return take(
        await send(Api.MoveTaskDocument, { _id: edit.taskId, status: edit.status, afterId: edit.afterId, mutationId }),
      );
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
  }
}
