import type { ProjectAccess, RelationKind } from '@/shared/api/generated/graphql';
import { newId } from '@/shared/api/ids';
import { currentOwner } from '@/shared/api/token';
import { saveFile } from '@/shared/offline/files';
import {
  type BulkChanges,
  type Column,
  type ColumnChanges,
  type Edit,
  type LabelChanges,
  type NewProject,
  type NewTask,
  type ProjectChanges,
  type SavedView,
  type TaskChanges,
  tasksNamedIn,
  type ViewFields,
} from '@/shared/offline/model';
import { saveEdit, useQueue } from '@/shared/offline/queue';
import { namesOf } from '@/shared/offline/refusals';
import { useView } from '@/shared/offline/view';

// Every command shows at once, works without a network and never throws. A refusal is reported by features/sync.

export const taskOf = (id: string) => useView.getState().tasks.get(id);

/** Those of the tasks that this device has. */
export const knownTasks = (ids: Iterable<string>) => [...ids].flatMap((id) => taskOf(id) ?? []);

function subjectOf(edit: Edit) {
  if (edit.kind === 'createTask' || edit.kind === 'createProject') return edit.fields.name;
  if ('taskId' in edit) return taskOf(edit.taskId)?.name ?? '';
  if (edit.kind === 'editTasks') return namesOf(tasksNamedIn(edit));
  if ('label' in edit) return edit.label;
  if ('viewId' in edit) return '';
  const { projects, trashedProjects } = useView.getState();
  return [...projects, ...trashedProjects].find(({ _id }) => _id === edit.projectId)?.name ?? '';
}

let editIdsOfEvent: string[] | undefined;

/** The ids of the edits that one click or key makes. The list also gains those that its handler has yet to make. */
export function editsOfThisEvent() {
  if (!editIdsOfEvent) queueMicrotask(() => (editIdsOfEvent = undefined));
  return (editIdsOfEvent ??= []);
}

export function enqueue(edit: Edit, subject = subjectOf(edit)) {
  const owner = currentOwner();
  if (!owner) return;
  const at = Math.max(Date.now(), (useQueue.getState().edits.at(-1)?.at ?? 0) + 1);
  const id = newId();
  editsOfThisEvent().push(id);
  void saveEdit({ id, ...owner, at, edit, subject });
}

/** Returns the new task's id. */
export function createTask(fields: NewTask) {
  const taskId = newId();
  enqueue({ kind: 'createTask', taskId, fields });
  return taskId;
}

/** An absent field stays and `null` clears. With a description, pass the text that the user began from. */
export function updateTask(taskId: string, { description, previousDescription, ...fields }: TaskChanges) {
  if (Object.values(fields).some((value) => value !== undefined)) enqueue({ kind: 'updateTask', taskId, fields });
  if (description === undefined) return;
  // On its own, so that a conflict takes no other field down with it.
  previousDescription ??= taskOf(taskId)?.description;
  enqueue({ kind: 'updateTask', taskId, fields: { description, previousDescription } });
}

/** `afterId` is the card to land below, or `null` for the top. */
export const moveTask = (
  taskId: string,
  { _id: columnId, status }: Pick<Column, '_id' | 'status'>,
  afterId: string | null,
) => enqueue({ kind: 'moveTask', taskId, status, columnId, afterId });

/** The server's limit on the tasks of one edit. */
export const MOST_IN_ONE_EDIT = 1_000;

/** Each task may be named once. */
export const editTasks = (changes: BulkChanges) => enqueue({ kind: 'editTasks', ...changes });

/** Returns the copy's id. Its sub-tasks show once the server has made them. */
export function duplicateTask(originalId: string, name: string) {
  const taskId = newId();
  enqueue({ kind: 'duplicateTask', taskId, originalId, name }, name);
  return taskId;
}

/** `null` removes the relation between the two. */
export const setRelation = (taskId: string, otherId: string, relation: RelationKind | null) =>
  enqueue({ kind: 'setRelation', taskId, otherId, relation });

export const deleteAttachment = (taskId: string, attachmentId: string) =>
  enqueue({ kind: 'deleteAttachment', taskId, attachmentId });

export function watchTask(taskId: string, isWatching: boolean) {
  const userId = currentOwner()?.userId;
  if (userId) enqueue({ kind: 'watchTask', taskId, userId, isWatching });
}

/** Returns the id that it will have. It waits apart from the edits, and holds none of them up. */
export function attachFile(taskId: string, content: File) {
  const id = newId();
  const owner = currentOwner();
  if (owner) void saveFile({ id, ...owner, at: Date.now(), taskId, name: content.name, content });
  return id;
}

export const deleteTask = (taskId: string) => enqueue({ kind: 'deleteTask', taskId });
export const restoreTask = (taskId: string) => enqueue({ kind: 'restoreTask', taskId });

export const addChecklistItem = (taskId: string, fields: { text: string; isDone: boolean }) =>
  updateChecklistItem(taskId, newId(), fields);

export const updateChecklistItem = (taskId: string, itemId: string, fields: { text?: string; isDone?: boolean }) =>
  enqueue({ kind: 'setChecklistItem', taskId, itemId, fields });

export const deleteChecklistItem = (taskId: string, itemId: string, subtaskId?: string) =>
  enqueue({ kind: 'deleteChecklistItem', taskId, itemId, subtaskId });

const commentCount = (taskId: string) => taskOf(taskId)?.commentCount ?? 0;

export const addComment = (taskId: string, text: string) =>
  enqueue({ kind: 'addComment', taskId, commentId: newId(), text, countAfter: commentCount(taskId) + 1 });

export const editComment = (taskId: string, commentId: string, text: string) =>
  enqueue({ kind: 'editComment', taskId, commentId, text });

export const deleteComment = (taskId: string, commentId: string) =>
  enqueue({ kind: 'deleteComment', taskId, commentId, countAfter: Math.max(0, commentCount(taskId) - 1) });

/** Returns the new project's id. */
export function createProject(fields: NewProject, projectId = newId()) {
  enqueue({ kind: 'createProject', projectId, fields });
  return projectId;
}

export const updateProject = (projectId: string, fields: ProjectChanges) =>
  enqueue({ kind: 'updateProject', projectId, fields });

/** `null` takes them off the project. */
export const setProjectMember = (projectId: string, memberId: string, access: ProjectAccess | null) =>
  enqueue({ kind: 'setProjectMember', projectId, memberId, access });

export const deleteProject = (projectId: string) => enqueue({ kind: 'deleteProject', projectId });
export const restoreProject = (projectId: string) => enqueue({ kind: 'restoreProject', projectId });

/** Returns the copy's id. Its tasks show once the server has made them. */
export function duplicateProject(originalId: string, fields: { name: string; withTasks: boolean }) {
  const projectId = newId();
  enqueue({ kind: 'duplicateProject', projectId, originalId, fields }, fields.name);
  return projectId;
}

/** A new id, given with a status, adds a column. */
export const setColumn = (projectId: string, columnId: string, fields: ColumnChanges) =>
  enqueue({ kind: 'setColumn', projectId, columnId, fields });

export const deleteColumn = (projectId: string, columnId: string, moveToId: string) =>
  enqueue({ kind: 'deleteColumn', projectId, columnId, moveToId });

export const updateLabel = (label: string, fields: LabelChanges) => enqueue({ kind: 'updateLabel', label, fields });
export const deleteLabel = (label: string) => enqueue({ kind: 'deleteLabel', label });

/** Without an id, it adds a view. */
export const setSavedView = (fields: ViewFields, viewId = newId()) =>
  enqueue({ kind: 'setSavedView', viewId, fields }, fields.name);

export const deleteSavedView = ({ _id, name }: SavedView) => enqueue({ kind: 'deleteSavedView', viewId: _id }, name);
