import { Plus } from 'lucide-react';
import { useState } from 'react';
import { ListNotes } from '@/features/project/tasks/ListNotes';
import { type ProjectTasks, useProjectTasks } from '@/features/project/tasks/useProjectTasks';
import { QuickAdd } from '@/features/quickadd/QuickAdd';
import { nameOfColumn } from '@/features/task/columnName';
import { BY_POSITION, comparator } from '@/shared/offline/ordering';
import { IconButton } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { columnFor, type Project, useCanEdit } from '@/shared/work';
import board from '../board.module.css';
import { Cards } from '../Cards';
import { ColumnHeader } from '../ColumnHeader';
import { inLane } from '../drag';
import type { Grouping } from '../LanePicker';
import { useT } from '../locales';
import type { BoardColumn } from '../useColumns';
import styles from './lanes.module.css';
import { type ShownLane, useLanes } from './useLanes';

interface LaneProps {
  project: Project;
  columns: BoardColumn[];
  lane: ShownLane;
  y: number;
  list: ProjectTasks;
}

const columnClass = ({ isCollapsed }: BoardColumn) =>
  classes(board.column, styles.cell, isCollapsed && board.collapsed);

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
  const unordered = useProjectTasks(project._id);
  const list = { ...unordered, tasks: unordered.tasks.toSorted(comparator(BY_POSITION)) };
  const lanes = useLanes(grouping, project, list.tasks);
  return (
    <div className={styles.lanes}>
      <ListNotes list={list} />
      <div className={classes(styles.row, styles.headers)}>
        {columns.map((props) => (
          <div key={props.column._id} className={columnClass(props)}>
            <ColumnHeader
              {...props}
              total={list.tasks.filter(({ columnId }) => columnId === props.column._id).length}
            />
          </div>
        ))}
      </div>
      {lanes.map((lane, y) => (
        <LaneRow key={lane.id} {...{ project, columns, lane, y, list }} />
      ))}
    </div>
  );
}
