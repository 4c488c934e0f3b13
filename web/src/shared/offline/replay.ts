import {
  type BulkEdit,
  type Edit,
  isKnownKind,
  type Project,
  type QueuedEdit,
  type Task,
  type TaskEdit,
} from './model';
import { BY_POSITION, comparator, positionFor } from './ordering';
import { ReplayedTasks } from './ReplayedTasks';
import { blankTask, placed, withFields } from './replayFields';
import { replayProjects } from './replayProjects';

// These functions predict what the server will make of an edit. Its event can arrive before its answer, so each
// must also give the right result on a copy that already holds the edit.

/** The server's limit. It also ends a walk through a circle that the server has yet to refuse. */
const MOST_LEVELS = 5;

/** The task's parent, that one's parent and so on, as far as they are known. */
function ancestorsOf(task: Task | undefined, tasks: ReadonlyMap<string, Task>, most = MOST_LEVELS): Task[] {
  const parent = task?.parentId && most > 0 && tasks.get(task.parentId);
  return parent ? [parent, ...ancestorsOf(parent, tasks, most - 1)] : [];
}

function applyEdit(task: Task, edit: TaskEdit, tasks: ReplayedTasks): Task {
  switch (edit.kind) {
    case 'createTask': {
      const { labels: addLabels, assigneeIds: addAssigneeIds } = edit.fields;
      return task.position ? task : withFields(task, { ...edit.fields, addLabels, addAssigneeIds }, tasks);
    }
    case 'duplicateTask': {
      const original = !task.position && tasks.byId.get(edit.originalId);
      if (!original) return task;
      const { _id, version, number, serial, createdAt, commentCount, subtaskCount, doneSubtaskCount } = task;
      const own = { _id, version, number, serial, createdAt, commentCount, subtaskCount, doneSubtaskCount };
      return { ...original, ...own, attachments: [], coverId: null, name: edit.name, position: tasks.bottom() };
    }
    case 'updateTask':
      return withFields(task, edit.fields, tasks);
    case 'moveTask': {
      const moved = placed(task, { status: edit.status, columnId: edit.columnId }, tasks);
      return { ...moved, position: edit.formerPosition ?? positionFor(moved, tasks.byId.values(), edit.afterId) };
    }
    case 'deleteTask':
      return { ...task, deletedAt: task.deletedAt ?? tasks.at };
    case 'restoreTask': {
      const [parent] = ancestorsOf(task, tasks.byId);
      const isParted = parent && (parent.deletedAt || parent.projectId !== task.projectId);
      return { ...task, deletedAt: null, parentId: isParted ? null : task.parentId };
    }
    case 'setChecklistItem': {
      const added = { _id: edit.itemId, text: '', isDone: false };
      const isAdded = edit.fields.text !== undefined && !task.checklist.some(({ _id }) => _id === edit.itemId);
      const items = isAdded ? [...task.checklist, added] : task.checklist;
      return {
        ...task,
        checklist: items.map((item) => (item._id === edit.itemId ? { ...item, ...edit.fields } : item)),
      };
    }
    case 'deleteChecklistItem':
      return { ...task, checklist: task.checklist.filter(({ _id }) => _id !== edit.itemId) };
    case 'addComment':
    case 'deleteComment':
      return { ...task, commentCount: edit.countAfter };
    case 'deleteAttachment':
      return {
        ...task,
        attachments: task.attachments.filter(({ _id }) => _id !== edit.attachmentId),
        coverId: task.coverId === edit.attachmentId ? null : task.coverId,
      };
    case 'watchTask': {
      const others = task.watcherIds.filter((id) => id !== edit.userId);
      return { ...task, watcherIds: edit.isWatching ? [...others, edit.userId] : others };
    }
    case 'editComment':
    case 'setRelation':
      return task;
  }
}

/** Sub-tasks go along to another project, into the trash and out of it. */
function putWithSubtasks(before: Task, after: Task, tasks: ReplayedTasks) {
  tasks.put(after);
  const { projectId, deletedAt } = after;
  if (projectId === before.projectId && deletedAt === before.deletedAt) return;
  for (const subtask of tasks.subtasksOf(after._id).filter((other) => other.deletedAt === before.deletedAt)) {
    putWithSubtasks(subtask, { ...placed(subtask, { projectId }, tasks), parentId: after._id, deletedAt }, tasks);
  }
}

function editTask(edit: TaskEdit, tasks: ReplayedTasks) {
  const task = tasks.byId.get(edit.taskId) ?? (isCreation(edit, tasks) && blankTask(edit.taskId, tasks.at));
  if (task) putWithSubtasks(task, applyEdit(task, edit, tasks), tasks);
}

const isCreation = (edit: TaskEdit, tasks: ReplayedTasks) =>
  edit.kind === 'createTask' || (edit.kind === 'duplicateTask' && tasks.byId.has(edit.originalId));

/** Parents first, or a sub-task that moves or comes back with its parent would be parted from it. */
function editMany({ updates = [], deleteIds = [], restoreIds = [] }: BulkEdit, tasks: ReplayedTasks) {
  const depth = ({ taskId }: TaskEdit) => ancestorsOf(tasks.byId.get(taskId), tasks.byId).length;
  [
    ...updates.map(({ _id, ...fields }): TaskEdit => ({ kind: 'updateTask', taskId: _id, fields })),
    ...deleteIds.map((taskId): TaskEdit => ({ kind: 'deleteTask', taskId })),
    ...restoreIds.map((taskId): TaskEdit => ({ kind: 'restoreTask', taskId })),
  ]
    .sort((a, b) => depth(a) - depth(b))
    .forEach((edit) => editTask(edit, tasks));
}

/** Moves the cards of a column that was deleted, or gives those of a changed one its new status. */
function followColumn(projectId: string, fromId: string, columnId: string, tasks: ReplayedTasks) {
  const column = tasks.columns(projectId).find(({ _id }) => _id === columnId);
  if (!column) return;
  tasks
    .filter((task) => task.projectId === projectId && task.columnId === fromId)
    .filter((task) => task.columnId !== columnId || task.status !== column.status)
    .sort(comparator(BY_POSITION))
    .forEach(({ _id: taskId }) => editTask({ kind: 'updateTask', taskId, fields: { columnId } }, tasks));
}

function replaceLabel(label: string, addLabels: string[], tasks: ReplayedTasks) {
  tasks
    .filter(({ labels, projectId }) => labels.includes(label) && tasks.project(projectId)?.access !== 'read')
    .forEach((task) => tasks.put(withFields(task, { removeLabels: [label], addLabels }, tasks)));
}

function apply(edit: Edit, tasks: ReplayedTasks) {
  if ('taskId' in edit) editTask(edit, tasks);
  if (edit.kind === 'editTasks') editMany(edit, tasks);
  if (edit.kind === 'setColumn') followColumn(edit.projectId, edit.columnId, edit.columnId, tasks);
  if (edit.kind === 'deleteColumn') followColumn(edit.projectId, edit.columnId, edit.moveToId, tasks);
  if (edit.kind === 'updateLabel' && edit.fields.newName) replaceLabel(edit.label, [edit.fields.newName], tasks);
  if (edit.kind === 'deleteLabel') replaceLabel(edit.label, [], tasks);
}

export function replayTasks(
  known: ReadonlyMap<string, Task>,
  waiting: QueuedEdit[],
  projects: Project[] = [],
  timeZone = 'UTC',
) {
  if (waiting.length === 0) return known;
  const tasks = new ReplayedTasks(known, projects, timeZone);
  for (const queued of waiting.filter(({ edit }) => isKnownKind(edit))) {
    tasks.at = queued.at;
    tasks.projects = replayProjects(tasks.projects, [queued]);
    apply(queued.edit, tasks);
  }
  return tasks.byId;
}
