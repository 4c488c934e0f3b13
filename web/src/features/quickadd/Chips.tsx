import { Plus, X } from 'lucide-react';
import { useT as useTaskT } from '@/features/task/locales';
import { useNameRule } from '@/features/task/recurrence';
import { formatTime, nameDay } from '@/shared/time';
import { useT } from './locales';
import type { Context, Mark } from './parse';
import styles from './QuickAdd.module.css';

interface Props {
  marks: Mark[];
  context: Context;
  onDecide: (decisions: Context['decisions']) => void;
}

/** What quick add has understood, each to be dismissed, and what it only offers, each to be accepted. */
export function Chips({ marks, context: { today, language, projects, members }, onDecide }: Props) {
  const t = useT();
  const taskT = useTaskT();
  const nameRule = useNameRule();

  const meaningOf = ({ fields: { recurrence, dueDate, dueTime, priority, projectId, assigneeIds, labels } }: Mark) =>
    [
      recurrence && nameRule(recurrence),
      dueDate && nameDay(dueDate, today, language),
      dueTime && formatTime(dueTime, language),
      priority && taskT(`priority.${priority}`),
      projects.find(({ _id }) => _id === projectId)?.name,
      members.find(({ _id }) => _id === assigneeIds?.[0])?.name,
      labels?.[0],
    ]
      .filter(Boolean)
      .join(' · ');

  if (marks.length === 0) return null;
  return (
    <div className={styles.marks}>
      {marks.map((mark) => {
        const { start, text, state } = mark;
        const isOffer = state === 'offered';
        return (
          <button
            key={start}
            type="button"
            className={isOffer ? styles.offer : undefined}
            title={t(isOffer ? 'use' : 'keepAsText', { text })}
            onClick={() =>
              onDecide({ [text]: ({ offered: 'accepted', accepted: undefined, taken: 'dismissed' } as const)[state] })
            }
          >
            {isOffer && <Plus />}
            <span>{meaningOf(mark)}</span>
            {!isOffer && <X />}
          </button>
        );
      })}
    </div>
  );
}
