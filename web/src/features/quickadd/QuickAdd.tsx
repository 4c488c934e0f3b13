import { Plus, X } from 'lucide-react';
import { type FormEvent, useRef, useState } from 'react';
import { useT as useTaskT } from '@/features/task/locales';
import { MOST } from '@/features/task/choices';
import { useNameRule } from '@/features/task/recurrence';
import { showMessage } from '@/shared/api';
import { useLanguage } from '@/shared/i18n';
import { nameDay, useToday } from '@/shared/time';
import { Button } from '@/shared/ui/Button';
import { useShortcuts } from '@/shared/ui/keyboard';
import { useDraft } from '@/shared/ui/useDraft';
import { createTask, type NewTask, useProjects } from '@/shared/work';
import { useT } from './locales';
import type { Mark, parse as Parse } from './parse';
import styles from './QuickAdd.module.css';

/** The parser is as large as the board, so it loads when the field is first used. Without it, a title is just text. */
const loadParser = () =>
  import('./parse').then(
    ({ parse }) => parse,
    () => undefined,
  );

interface Props {
  /** What the place that the task is added to implies. What the user types wins. */
  defaults: Omit<NewTask, 'name'>;
  /** Returns whether the new task can be seen. If not, a message links to it. */
  onAdded: (id: string) => boolean;
  /** Makes it a passing field: focused at first, and closed by Escape or by leaving it empty. */
  onClose?: () => void;
}

export function QuickAdd({ defaults, onAdded, onClose }: Props) {
  const t = useT();
  const taskT = useTaskT();
  const nameRule = useNameRule();
  const input = useRef<HTMLInputElement>(null);
  const mirror = useRef<HTMLDivElement>(null);
  const [draft, setDraft] = useDraft<string>(`new.${JSON.stringify(defaults)}`);
  const [dismissed, setDismissed] = useState<string[]>([]);
  const [parse, setParse] = useState<typeof Parse>();
  useShortcuts({ c: () => input.current?.focus() });

  const text = draft ?? '';
  const projects = useProjects().projects.filter((project) => !project.isArchived);
  const context = { today: useToday(), language: useLanguage(), projects, dismissed };
  const marks = parse?.(text, context).marks ?? [];

  async function add(event: FormEvent) {
    event.preventDefault();
    if (!text.trim()) return;
    setDraft(null);
    setDismissed([]);
    const task = (parse ?? (await loadParser()))?.(text, context).task ?? { name: text.trim() };
    const id = createTask({ ...defaults, ...task });
    if (!onAdded(id))
      showMessage({
        id: 'added',
        type: 'success',
        text: t('added', { name: task.name }),
        link: { label: t('open'), to: `/tasks/${id}` },
      });
  }

  const meaningOf = ({ fields: { recurrence, dueDate, priority, projectId, labels } }: Mark) =>
    [
      recurrence && nameRule(recurrence),
      dueDate && nameDay(dueDate, context.today, context.language),
      priority && taskT(`priority.${priority}`),
      projects.find(({ _id }) => _id === projectId)?.name,
      labels?.[0],
    ]
      .filter(Boolean)
      .join(' · ');

  return (
    <form
      className={styles.form}
      onSubmit={(event) => void add(event)}
      onKeyDown={({ key }) => key === 'Escape' && (onClose ? onClose() : input.current?.blur())}
    >
      <div className={styles.line}>
        <Plus />
        <div className={styles.field}>
          {/* An input cannot colour parts of its text, so an invisible copy behind it does. */}
          <div ref={mirror} aria-hidden>
            {marks.map((mark, index) => {
              const before = marks[index - 1];
              return (
                <span
                  key={mark.start}
                  data-text={text.slice(before ? before.start + before.text.length : 0, mark.start)}
                >
                  <mark data-text={mark.text} />
                </span>
              );
            })}
          </div>
          <input
            ref={input}
            aria-label={t('label')}
            placeholder={t('label')}
            autoFocus={Boolean(onClose)}
            autoComplete="off"
            enterKeyHint="done"
            maxLength={MOST.name}
            value={text}
            onChange={({ target }) => setDraft(target.value)}
            onFocus={() => void loadParser().then((loaded) => setParse(() => loaded))}
            onBlur={() => !text && onClose?.()}
            onScroll={({ currentTarget }) =>
              mirror.current?.style.setProperty('text-indent', `${-currentTarget.scrollLeft}px`)
            }
          />
        </div>
        {!text && !onClose && <small className={styles.hint}>{t('hint')}</small>}
        {text && (
          <Button type="submit" variant="primary" onClick={() => input.current?.focus()}>
            {t('submit')}
          </Button>
        )}
      </div>
      {marks.length > 0 && (
        <div className={styles.marks}>
          {marks.map((mark) => (
            <button
              key={mark.start}
              type="button"
              title={t('keepAsText', { text: mark.text })}
              onClick={() => {
                setDismissed([...dismissed, mark.text]);
                input.current?.focus();
              }}
            >
              {meaningOf(mark)}
              <X />
            </button>
          ))}
        </div>
      )}
    </form>
  );
}
