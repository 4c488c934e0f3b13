import type * as Api from '@/shared/api/generated/graphql';

export type Task = Api.TaskFragment;
export type Project = Api.ProjectFragment;
export type Member = Api.MemberFragment;
export type Comment = Api.CommentFragment;
export type Activity = Api.DiscussionFragment['activity'][number];
export type Me = Api.MeFragment;

/** The filters that the app can also apply by itself. */
export type TaskFilters = Omit<Api.TaskFilters, '_id' | 'name'>;

export interface TaskSort {
  field: 'createdAt' | 'updatedAt' | 'position' | 'dueDate';
  method: Api.SortMethod;
}

export interface ListQuery {
  filters: TaskFilters;
  sortBy: TaskSort;
}

export type NewTask = Omit<Api.CreateTaskInput, '_id'>;
export type TaskChanges = Omit<Api.UpdateTaskInput, '_id' | 'mutationId'>;
export type NewProject = Omit<Api.CreateProjectInput, '_id'>;
export type ProjectChanges = Omit<Api.UpdateProjectInput, '_id' | 'mutationId'>;

/** What a user did. Edits wait in storage across releases, so a shape here may gain optional fields but never change. */
export type Edit = TaskEdit | ProjectEdit;

export type TaskEdit = { taskId: string } & (
  | { kind: 'createTask'; fields: NewTask }
  | { kind: 'updateTask'; fields: TaskChanges }
  | { kind: 'moveTask'; status: Api.TaskStatus; afterId: string | null }
  | { kind: 'deleteTask' }
  | { kind: 'restoreTask' }
  | { kind: 'setChecklistItem'; itemId: string; fields: { text?: string; isDone?: boolean } }
  | { kind: 'deleteChecklistItem'; itemId: string }
  | { kind: 'addComment'; commentId: string; text: string; countAfter: number }
  | { kind: 'editComment'; commentId: string; text: string }
  | { kind: 'deleteComment'; commentId: string; countAfter: number }
);

type ProjectEdit = { projectId: string } & (
  | { kind: 'createProject'; fields: NewProject }
  | { kind: 'updateProject'; fields: ProjectChanges }
  | { kind: 'setProjectMember'; memberId: string; access: Api.ProjectAccess | null }
  | { kind: 'deleteProject' }
  | { kind: 'restoreProject' }
);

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
};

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
  /** The name of the task or project, for a report after it is gone. */
  subject: string;
  /** Set once the server has refused it. It then waits for its author instead of the network. */
  refusal?: { code: string; message: string };
}
