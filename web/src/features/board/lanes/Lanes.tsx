import { Plus } from 'lucide-react';
import { useState } from 'react';
import { QuickAdd } from '@/features/quickadd/QuickAdd';
import { nameOfColumn } from '@/features/task/columnName';
import { Button, IconButton } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { Hint } from '@/shared/ui/Layout';
import { Loading } from '@/shared/ui/State';
import { columnFor, LARGE_PAGE, type Project, useCanEdit, useLoadedUpTo } from '@/shared/work';
import board from '../board.module.css';
import { Cards } from '../Cards';
import { ColumnHeader } from '../ColumnHeader';
import { inLane } from '../drag';
import type { Grouping } from '../LanePicker';
import { useT } from '../locales';
import { useColumnList } from '../useColumnList';
import type { BoardColumn } from '../useColumns';
import styles from './lanes.module.css';
import { type BoardCards, useBoardCards } from './useBoardCards';
import { type ShownLane, useLanes } from './useLanes';

interface LaneProps {
  project: Project;
  columns: BoardColumn[];
  lane: ShownLane;
  y: number;
  list: BoardCards;
}

const columnClass = ({ isCollapsed }: BoardColumn) =>
  classes(board.column, styles.cell, isCollapsed && board.collapsed);

/** It also loads its column's cards for the lanes below. */
function LoadingHeader({ keepsLoading, ...props }: BoardColumn & { keepsLoading: boolean }) {
  const { list, total } = useColumnList(props, { pageSize: LARGE_PAGE });
  useLoadedUpTo(list, keepsLoading ? Infinity : 0);
  return (
    <div className={columnClass(props)}>
      <ColumnHeader {...props} total={total} />
      {list.error && <Hint>{list.error.message}</Hint>}
    </div>
  );
}

function LaneRow({ project, columns, lane, y, list }: LaneProps) {
  const t = useT();
  const canEdit = useCanEdit(project._id);
  const [isAdding, setAdding] = useState(false);
  const tasks = list.tasks.filter(lane.holds);
  const firstColumn = columnFor(project.columns, 'todo');

  return (
    <section aria-label={lane.title}>
      <div className={styles.title}>
        {lane.icon}
        <h2>
          {lane.title} <span className={board.count}>{tasks.length}</span>
        </h2>
        {canEdit && (
          <IconButton
            icon={Plus}
            label={t('add', { column: lane.title })}
            className="screen-only"
            onClick={() => setAdding(true)}
          />
        )}
      </div>
      <div className={styles.row}>
        {columns.map((props) => (
          <div
            key={props.column._id}
            role="group"
            aria-label={nameOfColumn(props.column)}
            data-cell={inLane(props.column._id, lane.id)}
            className={columnClass(props)}
          >
            <Cards
              {...props}
              lane={lane}
              y={y}
              list={{ ...list, tasks: tasks.filter(({ columnId }) => columnId === props.column._id) }}
            />
            {isAdding && props.column === firstColumn && (
              <div className={board.footer}>
                <QuickAdd
                  autoFocus
                  defaults={{ projectId: project._id, ...lane.defaults }}
                  onAdded={list.keep}
                  onClose={() => setAdding(false)}
                />
              </div>
            )}
          </div>
        ))}
      </div>
    </section>
  );
}

export default function Lanes({
  project,
  columns,
  grouping,
}: {
  project: Project;
  columns: BoardColumn[];
  grouping: Grouping;
}) {
  const t = useT();
  const list = useBoardCards(project);
  const lanes = useLanes(grouping, project, list.tasks);
  return (
    <div className={styles.lanes}>
      {list.isLoading && <Loading />}
      {list.isCutShort && (
        <div className={styles.cutShort}>
          <Hint role="status">{t('cutShort')}</Hint>
          <Button className="screen-only" onClick={list.showMore}>
            {t('showMore')}
          </Button>
        </div>
      )}
      <div className={classes(styles.row, styles.headers)}>
        {columns.map((props) => (
          <LoadingHeader key={props.column._id} {...props} keepsLoading={!list.isFull} />
        ))}
      </div>
      {lanes.map((lane, y) => (
        <LaneRow key={lane.id} {...{ project, columns, lane, y, list }} />
      ))}
    </div>
  );
}
