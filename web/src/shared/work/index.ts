import { useMemo } from 'react';
import type { Member } from '@/shared/offline/model';
import { useReplica } from '@/shared/offline/replica';
import { useView } from '@/shared/offline/view';

export type { Priority, ProjectAccess, Role, TaskStatus } from '@/shared/api/generated/graphql';
export type {
  Activity,
  Comment,
  Member,
  NewTask,
  Project,
  Task,
  TaskChanges,
  TaskFilters,
  TaskSort,
} from '@/shared/offline/model';
export * from './access';
export * from './commands';
export { useRefusedEdits, useSyncStatus } from './sync';
export { prefetchTask, useTask } from './useTask';
export { belongsTo, type ListOptions, prefetchTaskList, type TaskList, useTaskList } from './useTaskList';
export { useTotal } from './useTotal';

const NOBODY: Member[] = [];

/** Archived ones included. */
export function useProjects() {
  return { projects: useView((view) => view.projects), isLoading: useReplica(({ projects }) => !projects) };
}

export const useTrashedProjects = () => useView((view) => view.trashedProjects);

export const useProject = (id: string | null | undefined) =>
  useView(({ projects }) => projects.find(({ _id }) => _id === id));

export const useMembers = () => useReplica(({ members }) => members ?? NOBODY);

/** Undefined for nobody, and for someone who has left. */
export const useMember = (id: string | null) => useReplica(({ members }) => members?.find(({ _id }) => _id === id));

/** The labels on the tasks that have been loaded, for suggestions. */
export function useLabels() {
  const tasks = useView((view) => view.tasks);
  return useMemo(() => [...new Set([...tasks.values()].flatMap((task) => task.labels))].sort(), [tasks]);
}
