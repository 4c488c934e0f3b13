import type * as Api from '@/shared/api/generated/graphql';

export type Task = Api.TaskFragment;
export type Project = Api.ProjectFragment;
export type Column = Project['columns'][number];
export type Attachment = Task['attachments'][number];
export type Label = Api.LabelsQuery['getLabels'][number];
export type TaskLink = Api.TaskLinksQuery['getTaskLinks'][number];
export type SavedView = Api.SavedViewsQuery['getSavedViews'][number];
export type Member = Api.MemberFragment;
export type Comment = Api.CommentFragment;
export type Activity = Api.DiscussionFragment['activity'][number];
export type Me = Api.MeFragment;

/** The filters that the app can also apply by itself. */
export type TaskFilters = Omit<Api.TaskFilters, '_id' | 'name'>;

export type TaskSort = Api.TaskSortBy;

export interface ListQuery {
  filters: TaskFilters;
  sortBy: TaskSort;
}

export type NewTask = Omit<Api.CreateTaskInput, '_id'>;
export type TaskChanges = Omit<Api.UpdateTaskInput, '_id' | 'mutationId'>;
export type NewProject = Omit<Api.CreateProjectInput, '_id'>;
export type ProjectChanges = Omit<Api.UpdateProjectInput, '_id' | 'mutationId'>;

export type ColumnChanges = Omit<Api.SetColumnInput, '_id' | 'projectId' | 'mutationId'>;
export type LabelChanges = Omit<Api.UpdateLabelInput, 'name' | 'mutationId'>;
export type ViewFields = Pick<SavedView, 'name' | 'address' | 'isShared'>;

export interface BulkChanges {
  updates?: (TaskChanges & { _id: string })[];
  deleteIds?: string[];
  restoreIds?: string[];
}

/** In an edit, an absent field stays and `null` clears. */
export const orKeep = <T>(next: T | undefined, present: T) => (next === undefined ? present : next);

/** What a user did. Edits wait in storage across releases, so a shape here may gain optional fields but never change. */
export type Edit = TaskEdit | BulkEdit | ProjectEdit | LabelEdit | ViewEdit;

export type TaskEdit = { taskId: string } & (
  | { kind: 'createTask'; fields: NewTask }
  | { kind: 'updateTask'; fields: TaskChanges }
  | { kind: 'moveTask'; status: Api.TaskStatus; columnId?: string; afterId: string | null; formerPosition?: string }
  | { kind: 'duplicateTask'; originalId: string; name: string }
  | { kind: 'setRelation'; otherId: string; relation: Api.RelationKind | null }
  | { kind: 'deleteAttachment'; attachmentId: string }
  | { kind: 'watchTask'; userId: string; isWatching: boolean }
  | { kind: 'deleteTask' }
  | { kind: 'restoreTask' }
  | { kind: 'setChecklistItem'; itemId: string; fields: { text?: string; isDone?: boolean } }
  /** An item that is being turned into a sub-task stays if that is refused. */
  | { kind: 'deleteChecklistItem'; itemId: string; subtaskId?: string }
  | { kind: 'addComment'; commentId: string; text: string; countAfter: number }
  | { kind: 'editComment'; commentId: string; text: string }
  | { kind: 'deleteComment'; commentId: string; countAfter: number }
);

export type BulkEdit = { kind: 'editTasks' } & BulkChanges;

type ProjectEdit = { projectId: string } & (
  | { kind: 'createProject'; fields: NewProject }
  | { kind: 'updateProject'; fields: ProjectChanges }
  | { kind: 'setProjectMember'; memberId: string; access: Api.ProjectAccess | null }
  | { kind: 'deleteProject' }
  | { kind: 'restoreProject' }
  | { kind: 'duplicateProject'; originalId: string; fields: { name: string; withTasks: boolean } }
  | { kind: 'setColumn'; columnId: string; fields: ColumnChanges }
  | { kind: 'deleteColumn'; columnId: string; moveToId: string }
);

type LabelEdit = { label: string } & ({ kind: 'updateLabel'; fields: LabelChanges } | { kind: 'deleteLabel' });

type ViewEdit = { viewId: string } & ({ kind: 'setSavedView'; fields: ViewFields } | { kind: 'deleteSavedView' });

const KINDS: Record<Edit['kind'], true> = {
  createTask: true,
  updateTask: true,
  moveTask: true,
  deleteTask: true,
  restoreTask: true,
  setChecklistItem: true,
  deleteChecklistItem: true,
  addComment: true,
  editComment: true,
  deleteComment: true,
  createProject: true,
  updateProject: true,
  setProjectMember: true,
  deleteProject: true,
  restoreProject: true,
  duplicateTask: true,
  setRelation: true,
  editTasks: true,
  duplicateProject: true,
  setColumn: true,
  deleteColumn: true,
  updateLabel: true,
  deleteLabel: true,
  setSavedView: true,
  deleteSavedView: true,
  deleteAttachment: true,
  watchTask: true,
};

export const tasksNamedIn = ({ updates = [], deleteIds = [], restoreIds = [] }: BulkChanges) => [
  ...updates.map(({ _id }) => _id),
  ...deleteIds,
  ...restoreIds,
];

/** Tabs share the queue, and another may be running a newer release. */
export const isKnownKind = ({ kind }: Edit) => kind in KINDS;

export interface QueuedEdit {
  /** Sent as the `mutationId`, which makes a repeat harmless. */
  id: string;
  userId: string;
  orgId: string;
  /** When it was made, raised where needed so that it also gives the order. */
  at: number;
  edit: Edit;
  /** The name of what it changes, for a report after it is gone. */
  subject: string;
  /** Set once the server has refused it. It then waits for its author instead of the network. */
  refusal?: { code: string; message: string };
}
