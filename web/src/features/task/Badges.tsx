import {
  Ban,
  Calendar,
  Circle,
  CircleCheck,
  CircleDashed,
  CircleDot,
  Flag,
  ListChecks,
  ListTree,
  type LucideIcon,
  MessageSquare,
  Paperclip,
  Repeat,
} from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { useNameDue, useToday } from '@/shared/time';
import { Avatar } from '@/shared/ui/Avatar';
import { classes } from '@/shared/ui/classes';
import { type Priority, type Task, type TaskStatus, useIsBlocked, useLabelColor, useMembers } from '@/shared/work';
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

/** The colour only tints it, so that the text stays readable with any. */
export function LabelChip({ label, children }: { label: string; children?: ReactNode }) {
  const color = useLabelColor(label);
  return (
    <span className={classes(styles.label, color && styles.colored)} style={{ '--label': color } as CSSProperties}>
      <span>{label}</span>
      {children}
    </span>
  );
}

const MOST_AVATARS = 3;

export function Assignees({ ids }: { ids: string[] }) {
  const t = useT();
  const members = useMembers();
  const names = ids.flatMap((id) => members.find(({ _id }) => _id === id)?.name ?? []);
  if (names.length === 0) return null;
  return (
    <span className={styles.assignees}>
      {names.slice(0, MOST_AVATARS).map((name, index) => (
        <Avatar key={index} name={name} />
      ))}
      {names.length > MOST_AVATARS && <span aria-hidden>+{names.length - MOST_AVATARS}</span>}
      <span className="visually-hidden">{t('badge.assignee', { name: names.join(', ') })}</span>
    </span>
  );
}

/** Drawn by the style sheet, so that it is no part of the name beside it. A task gets it from the server. */
export const TaskNumber = ({ task: { number } }: { task: Task }) =>
  number > 0 && <span className={styles.number} data-number={number} />;

/** What a card or a row tells besides the name. */
export function Badges({ task, children }: { task: Task; children?: ReactNode }) {
  const t = useT();
  const today = useToday();
  const nameDue = useNameDue();
  const { priority, dueDate, recurrence, labels, checklist, commentCount, isCompleted } = task;
  const isBlocked = useIsBlocked(task._id) && !isCompleted;
  const isOverdue = dueDate !== null && dueDate < today && !isCompleted;
  return (
    <span className={styles.badges}>
      {isBlocked && (
        <span className={classes(styles.badge, styles.urgent)}>
          <Ban />
          {t('badge.blocked')}
        </span>
      )}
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
          {nameDue(task)}
        </Badge>
      )}
      {recurrence && <Badge icon={Repeat} label={t('badge.repeats')} />}
      {task.subtaskCount > 0 && (
        <Badge icon={ListTree} label={t('subtasks.title')}>
          {task.doneSubtaskCount}/{task.subtaskCount}
        </Badge>
      )}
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
      {task.attachments.length > 0 && (
        <Badge icon={Paperclip} label={t('field.attachments')}>
          {task.attachments.length}
        </Badge>
      )}
      {labels.map((label) => (
        <LabelChip key={label} label={label} />
      ))}
      {children}
      <Assignees ids={task.assigneeIds} />
    </span>
  );
}
