import { useLanguage } from '@/shared/i18n';
import { formatDay, formatTime, useFormatInstant } from '@/shared/time';
import type { Choice } from '@/shared/ui/picker/Picker';
import { type Activity, columnsOf, type Task, useProjects, useTasksById } from '@/shared/work';
import { columnChoices, useChoices } from '../choices';
import { useT } from '../locales';
import { en } from '../locales/en';
import { useNameRule } from '../recurrence';
import styles from './dialog.module.css';

const isField = (field: string): field is keyof typeof en.field => Object.hasOwn(en.field, field);

const labelOf = (choices: Choice[], value: string) => choices.find((choice) => choice.value === value)?.label;

/** Fields that hold several values, of which an entry adds or removes some. */
const SETS = ['labels', 'checklist', 'assigneeIds', 'attachments'];
/** Fields whose values are the ids of other tasks. */
const TASK_IDS = ['parentId', 'blocks', 'blocked_by', 'relates'];

function useDescribe(task: Task, activity: Activity[]) {
  const t = useT();
  const language = useLanguage();
  const formatInstant = useFormatInstant();
  const nameRule = useNameRule();
  const { statuses, priorities, members } = useChoices();
  const { projects } = useProjects();
  const columns = columnChoices(columnsOf(projects.find(({ _id }) => _id === task.projectId)));
  const others = useTasksById([
    ...new Set(
      activity.flatMap(({ field, from, to }) =>
        TASK_IDS.includes(field) ? [from, to].filter((id) => id !== null) : [],
      ),
    ),
  ]);
  const nameMember = (id: string) => labelOf(members, id) ?? t('formerMember');
  const nameTask = (id: string) => others.find(({ _id }) => _id === id)?.name ?? t('activity.anotherTask');
  const nameDay = (day: string) => formatDay(day, language, { dateStyle: 'medium' });

  const readable: Partial<Record<string, (value: string) => string | undefined>> = {
    status: (value) => labelOf(statuses, value),
    priority: (value) => labelOf(priorities, value),
    columnId: (value) => labelOf(columns, value) ?? t('activity.anotherColumn'),
    assigneeId: nameMember,
    assigneeIds: (value) => value.split(', ').map(nameMember).join(', '),
    ...Object.fromEntries(TASK_IDS.map((field) => [field, nameTask])),
    projectId: (value) => projects.find(({ _id }) => _id === value)?.name,
    startDate: nameDay,
    dueDate: nameDay,
    dueTime: (value) => formatTime(value, language),
    remindAt: (value) => formatInstant(Number(value) || Date.parse(value)),
    recurrence: nameRule,
  };

  function nameValue(field: string, stored: string) {
    try {
      return readable[field]?.(stored) ?? stored;
    } catch {
      // An imported entry may hold any text where a date belongs.
      return stored;
    }
  }

  return ({ field, from, to }: Activity) => {
    if (field === 'created' || field === 'deleted' || field === 'restored') return t(`activity.${field}`);
    if (field === 'skipped') return t('activity.skipped', { count: Number(to) });
    if (field === 'description') return t('activity.edited');
    const stored = to ?? from;
    const value = stored && nameValue(field, stored);
    const values = { field: isField(field) ? t(`field.${field}`) : field, value };
    if (field !== 'parentId' && TASK_IDS.includes(field))
      return t(to ? 'activity.related' : 'activity.unrelated', values);
    if (!SETS.includes(field)) return t(to ? 'activity.set' : 'activity.cleared', values);
    return t(from && to ? 'activity.updated' : to ? 'activity.added' : 'activity.removed', values);
  };
}

export function ActivityLog({ task, activity }: { task: Task; activity: Activity[] }) {
  const t = useT();
  const describe = useDescribe(task, activity);
  const formatInstant = useFormatInstant();
  if (activity.length === 0) return null;
  return (
    <details className={styles.activity}>
      <summary>{t('activity.title')}</summary>
      {activity.map((entry, index) => (
        <p key={index}>
          <b>{entry.actor?.name ?? t('formerMember')}</b> {describe(entry)} · {formatInstant(entry.at)}
        </p>
      ))}
    </details>
  );
}
