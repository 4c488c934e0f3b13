import type { Member } from '@/shared/offline/model';
import { useReplica } from '@/shared/offline/replica';
import { useView } from '@/shared/offline/view';

export type { Priority, ProjectAccess, RelationKind, Role, TaskStatus } from '@/shared/api/generated/graphql';
export { columnFor, columnsOf, OPEN_STATUSES, STATUSES } from '@/shared/offline/columns';
export type {
  Activity,
  Attachment,
  Column,
  Comment,
  Member,
  NewTask,
  Project,
  SavedView,
  Task,
  TaskChanges,
  TaskFilters,
  TaskSort,
} from '@/shared/offline/model';
export { PRIORITIES } from '@/shared/offline/ordering';
export * from './access';
export * from './commands';
export { useLabelColor, useLabels } from './labels';
export { useIsBlocked, useLinks } from './links';
export { useRefusedEdits, useRefusedFiles, useSyncStatus, useWaitingFiles } from './sync';
export { prefetchTask, useKnownTask, useKnownTasks, useTask, useTasksById } from './useTask';
export { belongsTo, findTasks, type ListOptions, prefetchTaskList, type TaskList, useTaskList } from './useTaskList';
export { totalText, useTotal } from './useTotal';
export { LARGE_PAGE, useLoadedUpTo, useWholeList } from './useWholeList';
export * from './waysBack';

const NOBODY: Member[] = [];

/** Archived ones included. */
export function useProjects() {
  return { projects: useView((view) => view.projects), isLoading: useReplica(({ projects }) => !projects) };
}

/** Whether it is certain that the projects have to come from the server first. */
export const useLacksProjects = () => useReplica(({ isRestored, projects }) => isRestored === true && !projects);

export const useTrashedProjects = () => useView((view) => view.trashedProjects);

export const useProject = (id: string | null | undefined) =>
  useView(({ projects }) => projects.find(({ _id }) => _id === id));

export const useMembers = () => useReplica(({ members }) => members ?? NOBODY);

/** Undefined for nobody, and for someone who has left. */
export const useMember = (id: string | null) => useReplica(({ members }) => members?.find(({ _id }) => _id === id));

export const useUnread = () => useReplica(({ unread }) => unread ?? 0);

export const useSavedViews = () => useView((view) => view.views);
