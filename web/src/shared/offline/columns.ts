import type { TaskStatus } from '@/shared/api/generated/graphql';
import type { Column, Project } from './model';

export const OPEN_STATUSES: TaskStatus[] = ['todo', 'in_progress', 'review'];
export const STATUSES: TaskStatus[] = [...OPEN_STATUSES, 'done'];

/** Without a name of its own, a column is called as its status is in the reader's language. */
export const standardColumn = (status: TaskStatus): Column => ({ _id: status, name: null, status, wipLimit: null });

export const STANDARD_COLUMNS = STATUSES.map(standardColumn);

/** Without a project, the inbox's. */
export const columnsOf = (project: Project | undefined) => project?.columns ?? STANDARD_COLUMNS;

/** The first column of that status or, if there is none, the last one of the nearest earlier status. */
export const columnFor = (columns: Column[], status: TaskStatus): Column =>
  columns.find((column) => column.status === status) ??
  STATUSES.slice(0, STATUSES.indexOf(status))
    .flatMap((earlier) => columns.filter((column) => column.status === earlier))
    .at(-1) ??
  standardColumn(status);
