import {
  Calendar,
  Circle,
  CircleCheck,
  CircleDashed,
  CircleDot,
  Flag,
  ListChecks,
  type LucideIcon,
  MessageSquare,
  Repeat,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useLanguage } from '@/shared/i18n';
import { nameDay, useToday } from '@/shared/time';
import { Avatar } from '@/shared/ui/Avatar';
import { classes } from '@/shared/ui/classes';
import { type Priority, type Task, type TaskStatus, useMember } from '@/shared/work';
import styles from './Badges.module.css';
import { useT } from './locales';

const STATUS_ICONS = { todo: Circle, in_progress: CircleDashed, review: CircleDot, done: CircleCheck };

export function StatusIcon({ status }: { status: TaskStatus }) {
  const Icon = STATUS_ICONS[status];
  return <Icon className={styles[status]} />;
}

export const PriorityIcon = ({ priority }: { priority: Priority }) => (
  <Flag className={styles[priority] ?? styles.todo} />
);

function Badge({
  icon: Icon,
  label,
  tone,
  children,
}: {
  icon: LucideIcon;
  label: string;
  tone?: string;
  children?: ReactNode;
}) {
  return (
    <span title={label} className={classes(styles.badge, tone)}>
      <Icon />
      <span className="visually-hidden">{label} </span>
      {children}
    </span>
  );
}

/** What a card or a row tells besides the name. */
export function Badges({ task, children }: { task: Task; children?: ReactNode }) {
  const t = useT();
  const today = useToday();
  const language = useLanguage();
  const { priority, dueDate, recurrence, labels, checklist, commentCount, isCompleted } = task;
  const assignee = useMember(task.assigneeId);
  const isOverdue = dueDate !== null && dueDate < today && !isCompleted;
  return (
    <span className={styles.badges}>
      {priority !== 'none' && (
        <Badge icon={Flag} label={t('field.priority')} tone={styles[priority]}>
          {t(`priority.${priority}`)}
        </Badge>
      )}
      {dueDate && (
        <Badge
          icon={Calendar}
          label={t(isOverdue ? 'badge.overdue' : 'badge.due')}
          tone={isOverdue ? styles.urgent : undefined}
        >
          {nameDay(dueDate, today, language)}
        </Badge>
      )}
      {recurrence && <Badge icon={Repeat} label={t('badge.repeats')} />}
      {checklist.length > 0 && (
        <Badge icon={ListChecks} label={t('field.checklist')}>
          {checklist.filter((item) => item.isDone).length}/{checklist.length}
        </Badge>
      )}
      {commentCount > 0 && (
        <Badge icon={MessageSquare} label={t('comments.title')}>
          {commentCount}
        </Badge>
      )}
      {labels.map((label) => (
        <span key={label} className={styles.label}>
          {label}
        </span>
      ))}
      {children}
      {assignee && (
        <span className={styles.assignee}>
          <Avatar name={assignee.name} />
          <span className="visually-hidden">{t('badge.assignee', { name: assignee.name })}</span>
        </span>
      )}
    </span>
  );
}
