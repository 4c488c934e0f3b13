import { useDroppable } from '@dnd-kit/core';
import { Plus } from 'lucide-react';
import { memo, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { PrintNote } from '@/features/list/PrintNote';
import { useFilters } from '@/features/list/useFilters';
import { useKeptInView } from '@/features/list/useKeptInView';
import { useVirtualList } from '@/features/list/useVirtualList';
import { QuickAdd } from '@/features/quickadd/QuickAdd';
import { StatusIcon } from '@/features/task/Badges';
import { useT as useTaskT } from '@/features/task/locales';
import { Button, IconButton } from '@/shared/ui/Button';
import { useShortcuts } from '@/shared/ui/keyboard';
import { Hint } from '@/shared/ui/Layout';
import { Loading } from '@/shared/ui/State';
import { belongsTo, type TaskStatus, useCanEdit, useTaskList, useTotal } from '@/shared/work';
import styles from './board.module.css';
import { Card } from './Card';
import { columnList } from './columns';
import { columns, useDrag } from './drag';
import { useT } from './locales';

const CARD_HEIGHT = 72;

export const Column = memo(function Column({ projectId, status }: { projectId: string; status: TaskStatus }) {
  const t = useT();
  const title = useTaskT()(`status.${status}`);
  const canEdit = useCanEdit(projectId);
  const { filters, isFiltered } = useFilters();
  const [alsoShown, keep] = useKeptInView(filters);
  const list = useTaskList({ ...columnList(projectId, status, filters), alsoShown });
  const total = useTotal(list);
  const keptId = useDrag(({ task, focusId }) => task?._id ?? focusId);
  const { scroller, rows, height, reveal } = useVirtualList(list, CARD_HEIGHT, keptId);
  const [isAdding, setAdding] = useState(false);
  useShortcuts(status === 'todo' && canEdit ? { c: () => setAdding(true) } : {});

  // The list is the drop target, because the library scrolls whatever lies around that.
  const { node, setNodeRef } = useDroppable({ id: status });
  useLayoutEffect(() => {
    function countAbove(y: number) {
      const offset = y - (node.current?.getBoundingClientRect().top ?? 0);
      const last = rows.findLast(({ start, end }) => (start + end) / 2 < offset);
      return last ? last.props['data-index'] + 1 : 0;
    }
    columns.set(status, { tasks: list.tasks, countAbove, reveal });
    return () => void columns.delete(status);
  });

  const section = useRef<HTMLElement>(null);
  const slot = useDrag((drag) => (drag.slot?.status === status ? drag.slot : undefined));
  const lineAt = slot && (slot.above ? rows.find(({ task }) => task._id === slot.above?._id)?.end : 0);
  useEffect(() => {
    if (slot && useDrag.getState().isByKeyboard) section.current?.scrollIntoView({ inline: 'nearest' });
  }, [slot]);

  function show(id: string) {
    const place = { projectId, status: [status] };
    if (isFiltered) keep(id, place);
    const isShown = !list.hasMore && belongsTo(place, id);
    if (isShown) reveal(id);
    return isShown;
  }

  return (
    <section ref={section} aria-label={title} data-status={status} className={styles.column}>
      <div className={styles.header}>
        <StatusIcon status={status} />
        <h2>
          {title} <span>{total}</span>
        </h2>
        {canEdit && <IconButton icon={Plus} label={t('add', { column: title })} onClick={() => setAdding(true)} />}
      </div>
      <div ref={scroller} className={styles.scroller}>
        {lineAt !== undefined && <div className={styles.line} style={{ translate: `0 ${lineAt}px` }} />}
        <ul ref={setNodeRef} className={styles.cards} style={{ height }}>
          {rows.map(({ task, props }) => (
            <li key={task._id} {...props}>
              <Card task={task} />
            </li>
          ))}
        </ul>
        <PrintNote list={list} />
        {list.isLoading && <Loading />}
        {list.error && <Hint>{list.error.message}</Hint>}
      </div>
      {canEdit && (
        <div className={styles.footer}>
          {isAdding ? (
            <QuickAdd autoFocus defaults={{ projectId, status }} onAdded={show} onClose={() => setAdding(false)} />
          ) : (
            status === 'todo' && (
              <Button variant="quiet" icon={Plus} onClick={() => setAdding(true)}>
                {t('addFirst')}
              </Button>
            )
          )}
        </div>
      )}
    </section>
  );
});
