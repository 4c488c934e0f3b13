import { Avatar } from '@/shared/ui/Avatar';
import type { Choice } from '@/shared/ui/picker/Picker';
import { type Column, PRIORITIES, type Priority, STATUSES, type TaskStatus, useMembers } from '@/shared/work';
import { PriorityIcon, StatusIcon } from './Badges';
import { nameOfColumn } from './columnName';
import { useT } from './locales';

export const columnChoices = (columns: Column[]) =>
  columns.map((column): Choice => ({
    value: column._id,
    label: nameOfColumn(column),
    icon: <StatusIcon status={column.status} />,
  }));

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
