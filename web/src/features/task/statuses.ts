import type { TaskStatus } from '@/shared/work';

export const OPEN_STATUSES: TaskStatus[] = ['todo', 'in_progress', 'review'];
export const STATUSES: TaskStatus[] = [...OPEN_STATUSES, 'done'];
