import type { Options } from '@/shared/ui/Field';
import { type Priority, type TaskStatus, useMembers } from '@/shared/work';
import { useT } from './locales';

export const STATUSES: TaskStatus[] = ['todo', 'in_progress', 'review', 'done'];
export const PRIORITIES: Priority[] = ['urgent', 'high', 'medium', 'low', 'none'];

/** The server's limits, so that a field stops taking text before an edit is refused. */
export const MOST = { name: 500, text: 50_000, label: 50 };

export function useChoices() {
  const t = useT();
  const statuses: Options<TaskStatus> = STATUSES.map((status) => [status, t(`status.${status}`)]);
  const priorities: Options<Priority> = PRIORITIES.map((priority) => [priority, t(`priority.${priority}`)]);
  const members: Options = useMembers().map(({ _id, name }) => [_id, name]);
  return { statuses, priorities, members };
}
