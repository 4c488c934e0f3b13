import { useMemo } from 'react';
import { useProjectTasks } from '@/features/project/tasks/useProjectTasks';
import { useLanguage } from '@/shared/i18n';
import { type Project, useMembers } from '@/shared/work';
import { type FieldName, FIELDS } from './fields';
import { ORDERS_OF_MANY } from './orderOfMany';
import { sortedBy } from './sorting';

/** The table's rows. */
export function useSortedTasks(project: Project, field: FieldName, isDescending: boolean) {
  const language = useLanguage();
  const members = useMembers();
  const orderOfMany = useMemo(
    () =>
      ORDERS_OF_MANY[field]({
        method: isDescending ? 'desc' : 'asc',
        columns: project.columns,
        members: members.toSorted((a, b) => a.name.localeCompare(b.name, language)),
      }),
    [field, isDescending, project, members, language],
  );
  const list = useProjectTasks(project._id, orderOfMany);
  const tasks = useMemo(() => {
    if (list.isInParts) return list.tasks;
    const names = { project, members: new Map(members.map((member) => [member._id, member])) };
    return sortedBy(list.tasks, (task) => FIELDS[field].sortKey(task, names), isDescending, language);
  }, [list.isInParts, list.tasks, field, isDescending, project, members, language]);
  return { ...list, tasks };
}
