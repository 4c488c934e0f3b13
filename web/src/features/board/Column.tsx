import { Plus } from 'lucide-react';
import { useState } from 'react';
import { useFilters } from '@/features/list/useFilters';
import { useKeptInView } from '@/features/list/useKeptInView';
import { QuickAdd } from '@/features/quickadd/QuickAdd';
import { toColumn } from '@/features/task/changes';
import { nameOfColumn } from '@/features/task/columnName';
import { Button } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { useShortcuts } from '@/shared/ui/keyboard';
import { belongsTo, columnFor, useCanEdit } from '@/shared/work';
import styles from './board.module.css';
import { Cards } from './Cards';
import { ColumnHeader } from './ColumnHeader';
import { cells } from './drag';
import { useT } from './locales';
import { useColumnList } from './useColumnList';
import type { BoardColumn } from './useColumns';

export function Column(props: BoardColumn) {
  const { project, column, isCollapsed } = props;
  const projectId = project._id;
  const t = useT();
  const canAdd = useCanEdit(projectId) && !isCollapsed;
  const { filters, isFiltered } = useFilters();
  const [alsoShown, keep] = useKeptInView(filters);
  const { list, total } = useColumnList(props, { alsoShown });
  const [isAdding, setAdding] = useState(false);
  const isFirst = columnFor(project.columns, 'todo') === column;
  useShortcuts(isFirst && canAdd ? { c: () => setAdding(true) } : {});

  function show(id: string) {
    const place = { projectId, columnId: column._id };
    if (isFiltered) keep(id, place);
    const isShown = !list.hasMore && belongsTo(place, id);
    if (isShown) cells.get(column._id)?.reveal(id);
    return isShown;
  }

  return (
    <section
      aria-label={nameOfColumn(column)}
      data-cell={column._id}
      className={classes(styles.column, isCollapsed && styles.collapsed)}
    >
      <ColumnHeader {...props} total={total} onAdd={canAdd ? () => setAdding(true) : undefined} />
      <Cards {...props} list={list} />
      {canAdd && (
        <div className={styles.footer}>
          {isAdding ? (
            <QuickAdd
              autoFocus
              defaults={{ projectId, ...toColumn(column) }}
              onAdded={show}
              onClose={() => setAdding(false)}
            />
          ) : (
            isFirst && (
              <Button variant="quiet" icon={Plus} onClick={() => setAdding(true)}>
                {t('addFirst')}
              </Button>
            )
          )}
        </div>
      )}
    </section>
  );
}
