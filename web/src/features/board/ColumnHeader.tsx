import { ChevronsLeftRight, ChevronsRightLeft, Pencil, Plus } from 'lucide-react';
import { type DragEvent, lazy, useState } from 'react';
import { useFilters } from '@/features/list/useFilters';
import { StatusIcon } from '@/features/task/Badges';
import { nameOfColumn } from '@/features/task/columnName';
import { IconButton } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { LazyOverlay } from '@/shared/ui/LazyOverlay';
import { useLazily } from '@/shared/ui/useLazily';
import { type Column, type Project, setColumn, totalText, useCanManage, useTaskList, useTotal } from '@/shared/work';
import styles from './board.module.css';
import { columnList } from './columns';
import { useT } from './locales';
import type { BoardColumn } from './useColumns';

const ColumnDialog = lazy(() => import('./editing/ColumnDialog'));

/** The kind of data that a dragged header carries. */
const COLUMN_ID = 'application/x-tasklane-column';

/** Opens the dialog for that column or, without one, for a new one. */
export function EditColumn({ project, column }: { project: Project; column?: Column }) {
  const t = useT();
  const [isOpen, setOpen] = useState(false);
  const isShown = useLazily(isOpen);
  if (!useCanManage(project)) return null;
  return (
    <>
      <IconButton
        icon={column ? Pencil : Plus}
        label={column ? t('edit', { column: nameOfColumn(column) }) : t('addColumn')}
        className={column ? styles.secondary : styles.addColumn}
        onClick={() => setOpen(true)}
      />
      <LazyOverlay close={() => setOpen(false)}>
        {isShown && <ColumnDialog project={project} column={column} onClose={() => setOpen(false)} />}
      </LazyOverlay>
    </>
  );
}

/** A header that is dragged onto another takes its place. The column's dialog does the same without a mouse. */
function useReordering({ project, column, x }: BoardColumn) {
  const [isOver, setOver] = useState(false);
  if (!useCanManage(project)) return {};
  return {
    draggable: true,
    'data-over': isOver || undefined,
    onDragStart: ({ dataTransfer, target, currentTarget }: DragEvent) =>
      target === currentTarget && dataTransfer.setData(COLUMN_ID, column._id),
    onDragOver(event: DragEvent) {
      if (!event.dataTransfer.types.includes(COLUMN_ID)) return;
      event.preventDefault();
      setOver(true);
    },
    onDragLeave: () => setOver(false),
    onDrop({ dataTransfer }: DragEvent) {
      setOver(false);
      const id = dataTransfer.getData(COLUMN_ID);
      const others = project.columns.filter(({ _id }) => _id !== id);
      if (id === column._id || others.length === project.columns.length) return;
      setColumn(project._id, id, x === 0 ? { isFirst: true } : { afterId: others[x - 1]?._id });
    },
  };
}

interface Props extends BoardColumn {
  /** How many cards pass the filters. */
  total: number | undefined;
  onAdd?: () => void;
}

export function ColumnHeader({ total, onAdd, ...place }: Props) {
  const { project, column, isCollapsed, toggleCollapsed } = place;
  const t = useT();
  const title = nameOfColumn(column);
  const { wipLimit } = column;
  // A limit is about all of the column's cards, whatever the filters show.
  const needsAll = useFilters().isFiltered && wipLimit !== null;
  const all = useTotal(useTaskList({ ...columnList(project._id, column), skip: !needsAll }), true);
  const count = needsAll ? all : total;
  const isOverLimit = wipLimit !== null && (count ?? 0) > wipLimit;

  return (
    <div className={styles.header} {...useReordering(place)}>
      {isCollapsed ? (
        <IconButton icon={ChevronsLeftRight} label={t('expand', { column: title })} onClick={toggleCollapsed} />
      ) : (
        <StatusIcon status={column.status} />
      )}
      <h2>
        <span className={styles.title}>{title}</span>{' '}
        <span
          title={isOverLimit ? t('overLimit') : undefined}
          className={classes(styles.count, isOverLimit && styles.overLimit)}
        >
          {totalText(count)}
          {wipLimit !== null && `/${wipLimit}`}
        </span>
        {isOverLimit && <span className="visually-hidden"> {t('overLimit')}</span>}
      </h2>
      {!isCollapsed && (
        <div className={styles.actions}>
          <IconButton
            icon={ChevronsRightLeft}
            label={t('collapse', { column: title })}
            className={styles.secondary}
            onClick={toggleCollapsed}
          />
          <EditColumn project={project} column={column} />
          {onAdd && <IconButton icon={Plus} label={t('add', { column: title })} onClick={onAdd} />}
        </div>
      )}
    </div>
  );
}
