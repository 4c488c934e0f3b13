import type { TypedDocumentNode } from '@apollo/client';
import { client } from '@/shared/api/client';
import * as Api from '@/shared/api/generated/graphql';
import { requireOwner } from '@/shared/api/token';
import { receiveTasks } from './lists';
import { loadProjects, loadTask } from './loading';
import type { QueuedEdit, Task } from './model';
import { ask } from './replica';
import { tellOtherTabs } from './tabs';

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
    tellOtherTabs({ kind: 'taskSaved', owner, task });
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
      take({ task: (await ask(Api.TasksByIdDocument, { ids: [edit.taskId] })).trashed.data[0] });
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
      await loadTask(edit.taskId);
      return true;
    case 'editComment': {
      const { editComment } = await send(Api.EditCommentDocument, { _id: edit.commentId, text: edit.text, mutationId });
      await loadTask(edit.taskId);
      return editComment !== null;
    }
    case 'deleteComment':
      await send(Api.DeleteCommentDocument, { _id: edit.commentId });
      await loadTask(edit.taskId);
      return true;
    case 'createProject':
      await send(Api.CreateProjectDocument, { ...edit.fields, _id: edit.projectId });
      await loadProjects();
      return true;
    case 'updateProject': {
      const { updateProject } = await send(Api.UpdateProjectDocument, {
        ...edit.fields,
        _id: edit.projectId,
        mutationId,
      });
      await loadProjects();
      return updateProject !== null;
    }
  }
}
