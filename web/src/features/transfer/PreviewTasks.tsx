import { LabelChip, PriorityIcon, StatusIcon } from '@/features/task/Badges';
import { useT as useTaskT } from '@/features/task/locales';
import { useLanguage } from '@/shared/i18n';
import { formatDay } from '@/shared/time';
import { useT } from './locales';
import styles from './transfer.module.css';
import type { Preview } from './upload';

/** The first tasks, as they will be. */
export function PreviewTasks({ tasks }: Pick<Preview, 'tasks'>) {
  const t = useT();
  const taskT = useTaskT();
  const language = useLanguage();
  if (tasks.length === 0) return null;
  return (
    <ul aria-label={t('import.first')} className={styles.tasks}>
      {tasks.map(
        ({ name, description, project, column, status, priority, dueDate, labels, isSubtask, isInTrash }, index) => (
          <li key={index}>
            <b>{name}</b>
            {description && <p>{description}</p>}
            <div>
              <span>
                <StatusIcon status={status} />
                {project || taskT('inbox')} · {column || taskT(`status.${status}`)}
              </span>
              {priority !== 'none' && (
                <span>
                  <PriorityIcon priority={priority} />
                  {taskT(`priority.${priority}`)}
                </span>
              )}
              {dueDate && (
                <span>
                  {taskT('badge.due')} {formatDay(dueDate, language, { dateStyle: 'medium' })}
                </span>
              )}
              {isSubtask && <span>{t('import.subtask')}</span>}
              {isInTrash && <span>{t('import.inTrash')}</span>}
              {labels.map((label) => (
                <LabelChip key={label} label={label} />
              ))}
            </div>
          </li>
        ),
      )}
    </ul>
  );
}
