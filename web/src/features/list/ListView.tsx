import { ChevronDown, ChevronRight, SearchX } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { QuickAdd } from '@/features/quickadd/QuickAdd';
import { useSelectable } from '@/features/selection/selection';
import { Button } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { Alert } from '@/shared/ui/Layout';
import { EmptyState, LoadFailed, Loading } from '@/shared/ui/State';
import {
  belongsTo,
  type ListOptions,
  type NewTask,
  OPEN_STATUSES,
  totalText,
  useCanEdit,
  useTaskList,
  useTotal,
} from '@/shared/work';
import styles from './list.module.css';
import { useT } from './locales';
import { PrintNote } from './PrintNote';
import { TaskRow } from './TaskRow';
import { useFilters } from './useFilters';
import { useKeptInView } from './useKeptInView';
import { useVirtualList } from './useVirtualList';

const ROW_HEIGHT = 41;
/** Long enough to see a wrong tick and take it back. */
const TICKED_STAYS_MS = 3_000;

interface Props extends ListOptions {
  /** What a task added here starts with. Without it, nothing can be added. */
  defaults?: Omit<NewTask, 'name'>;
  draftName?: string;
  /** Lists the open tasks, and after them, on request, the done ones. */
  foldsDone?: boolean;
  empty: ReactNode;
}

/** The tasks of one view, narrowed by the filters in the address. */
export function ListView({ filters: own, sortBy, defaults, draftName, foldsDone, empty }: Props) {
  const t = useT();
  const canEdit = useCanEdit(defaults?.projectId);
  const { filters: chosen, isFiltered } = useFilters();
  const filters = { ...own, ...chosen };
  const isFolded = Boolean(foldsDone) && !filters.status;
  const [alsoShown, keep] = useKeptInView(filters);
  const [showsDone, setShowsDone] = useState(false);

  const first = useTaskList({
    filters: isFolded ? { ...filters, status: OPEN_STATUSES } : filters,
    sortBy,
    skip: !own && !isFiltered,
    alsoShown,
  });
  const done = useTaskList({ filters: { ...filters, status: ['done'] }, sortBy, skip: !isFolded });
  const justTicked = isFolded && !first.hasMore ? first.tasks.filter(({ isCompleted }) => isCompleted).length : 0;
  const total = (useTotal(first) ?? 0) - justTicked;
  const doneTotal = useTotal(done);
  const goesOn = showsDone && !first.hasMore;
  const tasks = useMemo(
    () => (goesOn ? [...new Set([...first.tasks, ...done.tasks])] : first.tasks),
    [goesOn, first.tasks, done.tasks],
  );
  const list = { ...(goesOn ? done : first), tasks };

  const [focusedId, setFocusedId] = useState<string>();
  const { scroller, rows, height, reveal } = useVirtualList(list, ROW_HEIGHT, focusedId);
  useSelectable(list);
  const keepTicked = useCallback((id: string) => keep(id, {}, TICKED_STAYS_MS), [keep]);

  function show(id: string) {
    const place = { ...own, status: isFolded ? OPEN_STATUSES : own?.status };
    if (isFiltered) keep(id, place);
    const isShown = !first.hasMore && (belongsTo(place, id) || belongsTo(first.query.filters, id));
    if (isShown) reveal(id);
    return isShown;
  }

  function placeholder() {
    if (first.isLoading) return <Loading />;
    if (first.error) return <LoadFailed message={first.error.message} />;
    if (!isFiltered) return empty;
    return done.tasks.length === 0 && <EmptyState icon={SearchX} title={t('noMatch.title')} text={t('noMatch.text')} />;
  }

  return (
    <>
      {defaults && canEdit && (
        <div className={classes(styles.add, 'screen-only')}>
          <QuickAdd defaults={defaults} draftName={draftName} onAdded={show} />
        </div>
      )}
      <div ref={scroller} className={styles.scroller}>
        <ul aria-label={t('tasks')} className={styles.rows} style={{ height }}>
          {rows.map(({ task, props }) => (
            <li key={task._id} {...props} onFocus={() => setFocusedId(task._id)}>
              <TaskRow task={task} showsProject={!filters.projectId} onTicked={keepTicked} />
            </li>
          ))}
        </ul>
        <PrintNote list={list} />
        {tasks.length === 0 ? placeholder() : list.error && <Alert>{list.error.message}</Alert>}
        <div className={styles.count}>
          {total > 0 && <p>{t(isFolded ? 'openCount' : 'count', { count: totalText(total) })}</p>}
          {done.tasks.length > 0 && (
            <Button
              variant="quiet"
              icon={showsDone ? ChevronDown : ChevronRight}
              aria-expanded={showsDone}
              onClick={() => setShowsDone(!showsDone)}
            >
              {t('doneCount', { count: totalText(doneTotal ?? done.tasks.length) })}
            </Button>
          )}
        </div>
      </div>
    </>
  );
}
