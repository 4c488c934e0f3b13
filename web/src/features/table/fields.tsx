import type { ComponentType } from 'react';
import { LabelChip, TaskNumber } from '@/features/task/Badges';
import {
  AssigneePicker,
  ColumnPicker,
  DueDatePicker,
  type FieldProps,
  PriorityPicker,
  StartDatePicker,
  useLabelChoices,
} from '@/features/task/fields';
import { fits, MOST } from '@/features/task/limits';
import { useT as useTaskT } from '@/features/task/locales';
import { useFormatInstant } from '@/shared/time';
import { Picker } from '@/shared/ui/picker/Picker';
import { type Member, PRIORITIES, type Project, type Task, updateTask } from '@/shared/work';
import { NameCell } from './NameCell';
import styles from './table.module.css';

/** What a sort may need to look up. */
export interface Names {
  project: Project;
  members: ReadonlyMap<string, Member>;
}

interface TableField {
  /** In pixels. */
  width: number;
  Cell: ComponentType<FieldProps>;
  /** A task without one comes last, in either direction. */
  sortKey: (task: Task, names: Names) => string | number | null | undefined;
}

function LabelsCell({ task: { _id, labels }, ...button }: FieldProps) {
  const has = (label: string) => labels.includes(label);
  return (
    <Picker
      quiet
      {...button}
      label={useTaskT()('field.labels')}
      {...useLabelChoices(has)}
      onChoose={(label) =>
        fits(label, MOST.label) && updateTask(_id, has(label) ? { removeLabels: [label] } : { addLabels: [label] })
      }
    >
      <span className={styles.labels}>
        {labels.map((label) => (
          <LabelChip key={label} label={label} />
        ))}
      </span>
    </Picker>
  );
}

const Instant = ({ at }: { at: number }) => <span className={styles.plain}>{useFormatInstant()(at)}</span>;

export const FIELDS = {
  number: {
    width: 72,
    Cell: ({ task }) => (
      <span className={styles.plain}>
        <TaskNumber task={task} />
      </span>
    ),
    sortKey: ({ number }) => number || null,
  },
  name: { width: 250, Cell: NameCell, sortKey: ({ name }) => name },
  status: {
    width: 136,
    Cell: ColumnPicker,
    sortKey: ({ columnId }, { project }) => project.columns.findIndex(({ _id }) => _id === columnId),
  },
  priority: {
    width: 126,
    Cell: PriorityPicker,
    sortKey: ({ priority }) => (priority === 'none' ? null : PRIORITIES.indexOf(priority)),
  },
  assignee: {
    width: 150,
    Cell: AssigneePicker,
    sortKey: ({ assigneeIds: [first = ''] }, { members }) => members.get(first)?.name,
  },
  start: { width: 140, Cell: StartDatePicker, sortKey: ({ startDate }) => startDate },
  due: {
    width: 156,
    Cell: DueDatePicker,
    sortKey: ({ dueDate, dueTime }) => dueDate && `${dueDate} ${dueTime ?? '24:00'}`,
  },
  labels: { width: 140, Cell: LabelsCell, sortKey: ({ labels }) => labels[0] },
  subtasks: {
    width: 110,
    Cell: ({ task }) =>
      task.subtaskCount > 0 && (
        <span className={styles.plain}>
          {task.doneSubtaskCount}/{task.subtaskCount}
        </span>
      ),
    sortKey: ({ subtaskCount, doneSubtaskCount }) => (subtaskCount > 0 ? doneSubtaskCount / subtaskCount : null),
  },
  created: { width: 190, Cell: ({ task }) => <Instant at={task.createdAt} />, sortKey: ({ createdAt }) => createdAt },
  updated: { width: 190, Cell: ({ task }) => <Instant at={task.updatedAt} />, sortKey: ({ updatedAt }) => updatedAt },
} satisfies Record<string, TableField>;

export type FieldName = keyof typeof FIELDS;

export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];
