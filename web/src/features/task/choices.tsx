import { Avatar } from '@/shared/ui/Avatar';
import type { Choice } from '@/shared/ui/picker/Picker';
import { type Priority, type TaskStatus, useMembers } from '@/shared/work';
import { PriorityIcon, StatusIcon } from './Badges';
import { useT } from './locales';
import { STATUSES } from './statuses';

export const PRIORITIES: Priority[] = ['urgent', 'high', 'medium', 'low', 'none'];

export function useChoices() {
  const t = useT();
  const statuses = STATUSES.map((value): Choice<TaskStatus> => ({
    value,
    label: t(`status.${value}`),
    icon: <StatusIcon status={value} />,
  }));
  const priorities = PRIORITIES.map((value): Choice<Priority> => ({
    value,
    label: t(`priority.${value}`),
    icon: <PriorityIcon priority={value} />,
  }));
  const members = useMembers().map(({ _id, name, email }): Choice => ({
    value: _id,
    label: name,
    detail: email,
    icon: <Avatar name={name} />,
  }));
  return { statuses, priorities, members };
}
