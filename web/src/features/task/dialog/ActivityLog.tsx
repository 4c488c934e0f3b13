import { useLanguage } from '@/shared/i18n';
import { formatDay, useFormatInstant } from '@/shared/time';
import type { Choice } from '@/shared/ui/picker/Picker';
import { type Activity, useProjects } from '@/shared/work';
import { useChoices } from '../choices';
import { useT } from '../locales';
import { en } from '../locales/en';
import { useNameRule } from '../recurrence';
import styles from './dialog.module.css';

const isField = (field: string): field is keyof typeof en.field => field in en.field;

const labelOf = (choices: Choice[], value: string) => choices.find((choice) => choice.value === value)?.label;

function useDescribe() {
  const t = useT();
  const language = useLanguage();
  const formatInstant = useFormatInstant();
  const nameRule = useNameRule();
  const { statuses, priorities, members } = useChoices();
  const { projects } = useProjects();

  const readable: Partial<Record<string, (value: string) => string | undefined>> = {
    status: (value) => labelOf(statuses, value),
    priority: (value) => labelOf(priorities, value),
    assigneeId: (value) => labelOf(members, value) ?? t('formerMember'),
    projectId: (value) => projects.find(({ _id }) => _id === value)?.name,
    dueDate: (value) => formatDay(value, language, { dateStyle: 'medium' }),
    remindAt: (value) => formatInstant(Number(value) || Date.parse(value)),
    recurrence: nameRule,
  };

  return ({ field, from, to }: Activity) => {
    if (field === 'created' || field === 'deleted' || field === 'restored') return t(`activity.${field}`);
    if (field === 'skipped') return t('activity.skipped', { count: Number(to) });
    if (field === 'description') return t('activity.edited');
    const value = to ? (readable[field]?.(to) ?? to) : from;
    const values = { field: isField(field) ? t(`field.${field}`) : field, value };
    if (field !== 'labels' && field !== 'checklist') return t(to ? 'activity.set' : 'activity.cleared', values);
    return t(from && to ? 'activity.updated' : to ? 'activity.added' : 'activity.removed', values);
  };
}

export function ActivityLog({ activity }: { activity: Activity[] }) {
  const t = useT();
  const describe = useDescribe();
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
