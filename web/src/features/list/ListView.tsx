import { SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { QuickAdd } from '@/features/quickadd/QuickAdd';
import { useCanEdit } from '@/shared/session';
import { EmptyState, LoadFailed, Loading } from '@/shared/ui/State';
import { belongsTo, type ListOptions, type NewTask, useTaskList, useTotal } from '@/shared/work';
import styles from './list.module.css';
import { useT } from './locales';
import { TaskRow } from './TaskRow';
import { useFilters } from './useFilters';
import { useVirtualList } from './useVirtualList';

const ROW_HEIGHT = 41;

interface Props extends ListOptions {
  /** What a task added here starts with. Without it, nothing can be added. */
  defaults?: Omit<NewTask, 'name'>;
  empty: ReactNode;
}

/** The tasks of one view, narrowed by the filters in the address. */
export function ListView({ filters: own, sortBy, defaults, empty }: Props) {
  const t = useT();
  const canEdit = useCanEdit();
  const { filters: chosen, isFiltered } = useFilters();
  const filters = { ...own, ...chosen };
  const list = useTaskList({ filters, sortBy, skip: !own && !isFiltered });
  const total = useTotal(list);
  const [focusedId, setFocusedId] = useState<string>();
  const { scroller, rows, height, reveal } = useVirtualList(list, ROW_HEIGHT, focusedId);

  function show(id: string) {
    const isShown = !list.hasMore && belongsTo(filters, id);
    if (isShown) reveal(id);
    return isShown;
  }

  function placeholder() {
    if (list.isLoading) return <Loading />;
    if (list.error) return <LoadFailed message={list.error.message} />;
    return isFiltered ? <EmptyState icon={SearchX} title={t('noMatch.title')} text={t('noMatch.text')} /> : empty;
  }

  return (
    <>
      {defaults && canEdit && (
        <div className={styles.add}>
          <QuickAdd defaults={defaults} onAdded={show} />
        </div>
      )}
      <div ref={scroller} className={styles.scroller}>
        <ul aria-label={t('tasks')} className={styles.rows} style={{ height }}>
          {rows.map(({ task, props }) => (
            <li key={task._id} {...props} onFocus={() => setFocusedId(task._id)}>
              <TaskRow
                task={task}
                showsProject={!filters.projectId}
                hidesDone={filters.status?.includes('done') === false}
              />
            </li>
          ))}
        </ul>
        {list.tasks.length === 0 ? (
          placeholder()
        ) : (
          <p className={styles.count}>{total && t('count', { count: total })}</p>
        )}
      </div>
    </>
  );
}
