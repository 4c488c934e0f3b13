import { Plus } from 'lucide-react';
import { useRef, useState } from 'react';
import { useFilters } from '@/features/list/useFilters';
import { fits, MOST, refuse } from '@/features/task/limits';
import { entriesOf } from '@/features/task/lines';
import { offerUndo } from '@/features/task/undo';
import { showMessage } from '@/shared/api';
import { useLanguage } from '@/shared/i18n';
import { useMe } from '@/shared/session';
import { useToday } from '@/shared/time';
import { Button } from '@/shared/ui/Button';
import { isEnter, useShortcuts } from '@/shared/ui/keyboard';
import {
  createTask,
  deleteTask,
  type NewTask,
  sees,
  takesTasks,
  useLabels,
  useMembers,
  useProject,
  useProjects,
} from '@/shared/work';
import { Chips } from './Chips';
import { useT } from './locales';
import type { Context, Mark, parse as Parse } from './parse';
import styles from './QuickAdd.module.css';
import { useEntry } from './useEntry';

/** More are an import. */
const MOST_LINES = 200;

/** The parser is as large as the board, so it loads when the field is first used. Without it, a title is just text. */
const loadParser = () =>
  import('./parse').then(
    ({ parse }) => parse,
    () => undefined,
  );

/** A field can neither colour parts of its text nor grow with it in every browser, so an invisible copy behind it does. */
function Mirror({ text, marks }: { text: string; marks: Mark[] }) {
  const taken = marks.filter(({ state }) => state === 'taken');
  const endOf = (mark?: Mark) => (mark ? mark.start + mark.text.length : 0);
  return (
    <div aria-hidden>
      {taken.map((mark, index) => (
        <i key={mark.start} data-text={text.slice(endOf(taken[index - 1]), mark.start)}>
          <mark data-text={mark.text} />
        </i>
      ))}
      <i data-text={`${text.slice(endOf(taken.at(-1)))} `} />
    </div>
  );
}

interface Props {
  /** What the place that the task is added to implies. It wins over the filters, and what the user types wins over it. */
  defaults: Omit<NewTask, 'name'>;
  /** What the typed text is kept under, for a place whose defaults change by the day. */
  draftName?: string;
  /** Returns whether the new task can be seen. If not, a message links to it. */
  onAdded: (id: string) => boolean;
  autoFocus?: boolean;
  label?: string;
  /** Makes it a passing field, which Escape closes, and so does leaving it empty. */
  onClose?: () => void;
}

export function QuickAdd({ defaults, draftName, onAdded, autoFocus, label, onClose }: Props) {
  const t = useT();
  const input = useRef<HTMLTextAreaElement>(null);
  const { text, setText, isWaiting, keepUntil } = useEntry(draftName ?? JSON.stringify(defaults));
  const [decisions, setDecisions] = useState<Context['decisions']>({});
  const [parse, setParse] = useState<typeof Parse>();
  const focus = () => input.current?.focus();
  useShortcuts({ c: focus });

  // A sub-task is added in a dialog, which has nothing to do with the filters behind it, and stays in its parent's project.
  const isSubtask = Boolean(defaults.parentId);
  const { implied } = useFilters();
  const project = useProject(defaults.projectId);
  const members = useMembers().filter((member) => sees(member, project));
  // The filter may name someone who has left, or who cannot see the project. The server would refuse their task.
  const assigneeId = members.find(({ _id }) => _id === implied.assigneeId)?._id;
  const given = { ...(!isSubtask && { ...implied, assigneeId }), ...defaults };
  const context: Context = {
    today: useToday(),
    language: useLanguage(),
    projects: useProjects().projects.filter((project) => !isSubtask && takesTasks(project)),
    members,
    myId: useMe()._id,
    labels: useLabels(),
    startDay: given.dueDate,
    decisions,
  };

  const entries = entriesOf(text);
  const marks = (entries.length === 1 && parse?.(text, context).marks) || [];

  function announce(added: { id: string; name: string }[]) {
    const [first] = added.filter(({ id }) => !onAdded(id));
    if (added.length > 1)
      return offerUndo(t('addedMany', { count: added.length }), () => added.forEach(({ id }) => deleteTask(id)));
    if (first)
      showMessage({
        id: 'added',
        type: 'success',
        text: t('added', first),
        link: { label: t('open'), to: `/tasks/${first.id}` },
      });
  }

  function add() {
    if (entries.length > MOST_LINES) return refuse(t('tooMany', { count: entries.length, most: MOST_LINES }));
    if (!entries.every((entry) => fits(entry.text, MOST.name))) return;
    setText('');
    setDecisions({});
    if (parse) create(parse);
    else keepUntil(loadParser().then(create));
  }

  function create(read: typeof Parse | undefined) {
    announce(
      entries.map(({ text, isDone }) => {
        const task = read?.(text, context).task ?? { name: text };
        const labels = [...new Set([...(given.labels ?? []), ...(task.labels ?? [])])];
        const fields: NewTask = {
          ...given,
          ...task,
          labels,
          ...(task.assigneeIds && { assigneeId: undefined }),
          ...(isDone && { status: 'done', columnId: undefined }),
        };
        return { id: createTask(fields), name: task.name };
      }),
    );
  }

  return (
    <form
      className={styles.form}
      aria-busy={isWaiting}
      onSubmit={(event) => {
        event.preventDefault();
        add();
      }}
      onKeyDown={({ key }) => key === 'Escape' && (onClose ? onClose() : input.current?.blur())}
    >
      <div className={styles.line}>
        <Plus />
        <div className={styles.field}>
          <Mirror text={text} marks={marks} />
          <textarea
            ref={input}
            rows={1}
            aria-label={label ?? t('label')}
            placeholder={label ?? t('label')}
            autoFocus={autoFocus}
            autoComplete="off"
            enterKeyHint="done"
            value={text}
            onChange={({ target, nativeEvent }) => {
              // Some phone keyboards report no Enter key, only what it typed.
              if ((nativeEvent as InputEvent).inputType === 'insertLineBreak') add();
              else setText(target.value);
            }}
            onKeyDown={(event) => {
              if (!isEnter(event)) return;
              event.preventDefault();
              add();
            }}
            onFocus={() => void loadParser().then((loaded) => setParse(() => loaded))}
            onBlur={() => !text && onClose?.()}
          />
        </div>
        {!text && !autoFocus && !isSubtask && <small className={styles.hint}>{t('hint')}</small>}
        {text && (
          <Button type="submit" variant="primary" onClick={focus}>
            {entries.length > 1 ? t('submitMany', { count: entries.length }) : t('submit')}
          </Button>
        )}
      </div>
      <Chips
        marks={marks}
        context={context}
        onDecide={(decision) => {
          setDecisions({ ...decisions, ...decision });
          focus();
        }}
      />
    </form>
  );
}
