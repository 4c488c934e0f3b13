import type { ReactNode } from 'react';
import { useChoices } from '@/features/task/choices';
import { useT } from '@/features/task/locales';
import { type NewTask, type Project, sees, type Task, useMembers } from '@/shared/work';
import type { Lane } from '../drag';
import type { Grouping } from '../LanePicker';

export interface ShownLane extends Lane {
  icon?: ReactNode;
  holds: (task: Task) => boolean;
  /** What a task that is added here starts with. */
  defaults: Omit<NewTask, 'name'>;
}

/** There is a lane for every priority, or for everyone who can be assigned, so that each can take a card. */
export function useLanes(grouping: Grouping, project: Project, tasks: Task[]): ShownLane[] {
  const t = useT();
  const { priorities, members: choices } = useChoices();
  const members = useMembers();
  if (grouping === 'priority') {
    return priorities.map(({ value: priority, label, icon }) => ({
      id: priority,
      title: label,
      icon,
      holds: (task) => task.priority === priority,
      defaults: { priority },
      changesFrom: () => ({ priority }),
    }));
  }

  const assigned = new Set(tasks.flatMap(({ assigneeIds }) => assigneeIds));
  const ids = new Set(
    members.filter((member) => assigned.has(member._id) || sees(member, project)).map(({ _id }) => _id),
  );
  const people = choices
    .filter(({ value }) => ids.has(value))
    .map(({ value: id, label, icon }): ShownLane => ({
      id,
      title: label,
      icon,
      holds: ({ assigneeIds }) => assigneeIds.includes(id),
      defaults: { assigneeId: id },
      // Any other assignees stay.
      changesFrom: (former) => ({ addAssigneeIds: [id], removeAssigneeIds: former ? [former] : [] }),
    }));
  const nobody: ShownLane = {
    id: '',
    title: t('nobody'),
    holds: ({ assigneeIds }) => !assigneeIds.some((id) => ids.has(id)),
    defaults: { assigneeId: null },
    changesFrom: () => ({ assigneeId: null }),
  };
  return [...people, nobody];
}
