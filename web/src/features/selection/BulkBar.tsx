import { CheckCheck, CircleCheck, RotateCcw, Trash2, Undo2, X } from 'lucide-react';
import { lazy, useEffect } from 'react';
import { useMatch } from 'react-router';
import { toColumn } from '@/features/task/changes';
import { columnChoices, useChoices } from '@/features/task/choices';
import { useLabelChoices, useProjectChoices } from '@/features/task/fields';
import { fits, MOST } from '@/features/task/limits';
import { useT as useTaskT } from '@/features/task/locales';
import { rescheduled } from '@/features/task/reschedule';
import { offerUndo } from '@/features/task/undo';
import { useTimeZone } from '@/shared/time';
import { IconButton } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { type Choosing, Picker } from '@/shared/ui/picker/Picker';
import { PopupButton } from '@/shared/ui/picker/PopupButton';
import { columnsOf, editTasks, type Task, useKnownTasks, useProject } from '@/shared/work';
import { changeSelected } from './bulk';
import { useT } from './locales';
import { clearSelection, narrowSelection, selectAll, useSelection } from './selection';
import styles from './selection.module.css';

const DayPopup = lazy(async () => ({ default: (await import('@/features/task/dialog/datePopups')).DayPopup }));

const Menu = <Value extends string>(props: Choosing<Value>) => <Picker quiet placeholder={props.label} {...props} />;

function Fields({ tasks }: { tasks: Task[] }) {
  const t = useTaskT();
  const timeZone = useTimeZone();
  const { statuses, priorities, members } = useChoices();
  const projectIds = new Set(tasks.map(({ projectId }) => projectId));
  const columns = columnsOf(useProject(tasks[0]?.projectId));
  const isAssigned = (id: string) => tasks.every(({ assigneeIds }) => assigneeIds.includes(id));
  const isLabelled = (label: string) => tasks.every(({ labels }) => labels.includes(label));

  function moveTo(columnId: string) {
    const column = columns.find(({ _id }) => _id === columnId);
    if (column) changeSelected(() => toColumn(column));
  }

  // What all of them have is ticked, and choosing it takes it off.
  return (
    <>
      {projectIds.size === 1 ? (
        <Menu label={t('field.status')} choices={columnChoices(columns)} onChoose={moveTo} />
      ) : (
        <Menu label={t('field.status')} choices={statuses} onChoose={(status) => changeSelected(() => ({ status }))} />
      )}
      <Menu
        label={t('field.projectId')}
        choices={useProjectChoices()}
        onChoose={(id) => changeSelected(() => ({ projectId: id || null }))}
      />
      <Menu
        label={t('field.assigneeId')}
        choices={[
          { value: '', label: t('nobody') },
          ...members.map((member) => ({ ...member, isChosen: isAssigned(member.value) })),
        ]}
        onChoose={(id) =>
          changeSelected(() =>
            !id ? { assigneeId: null } : isAssigned(id) ? { removeAssigneeIds: [id] } : { addAssigneeIds: [id] },
          )
        }
      />
      <Menu
        label={t('field.labels')}
        {...useLabelChoices(isLabelled)}
        onChoose={(label) =>
          fits(label, MOST.label) &&
          changeSelected(() => (isLabelled(label) ? { removeLabels: [label] } : { addLabels: [label] }))
        }
      />
      <Menu
        label={t('field.priority')}
        choices={priorities}
        onChoose={(priority) => changeSelected(() => ({ priority }))}
      />
      <PopupButton
        quiet
        aria-label={t('field.dueDate')}
        popup={(opener) => (
          <DayPopup
            opener={opener}
            label={t('field.dueDate')}
            onSave={(day) => changeSelected((task) => rescheduled(task, day, timeZone))}
          />
        )}
      >
        <span className={styles.muted}>{t('field.dueDate')}</span>
      </PopupButton>
    </>
  );
}

export default function BulkBar() {
  const t = useT();
  const isInTrash = useMatch('/trash') !== null;
  const selected = useSelection(({ ids }) => ids);
  const tasks = useKnownTasks(selected).filter(({ deletedAt }) => Boolean(deletedAt) === isInTrash);
  const ids = tasks.map(({ _id }) => _id);
  const isCompleted = tasks.every((task) => task.isCompleted);

  // A task that a teammate has deleted, restored or hidden is gone from the view, where it could be deselected.
  useEffect(() => {
    if (ids.length < selected.size) narrowSelection(ids);
  });

  function trashOrRestore() {
    const [forth, back] = isInTrash
      ? [{ restoreIds: ids }, { deleteIds: ids }]
      : [{ deleteIds: ids }, { restoreIds: ids }];
    editTasks(forth);
    offerUndo(t(isInTrash ? 'restored' : 'deleted', { count: ids.length }), () => editTasks(back));
    clearSelection();
  }

  function complete() {
    changeSelected(() => ({ isCompleted: !isCompleted }));
    clearSelection();
  }

  if (tasks.length === 0) return null;
  return (
    <section aria-label={t('title')} className={classes(styles.bar, 'screen-only')}>
      <p aria-live="polite">{t('count', { count: tasks.length })}</p>
      <IconButton icon={CheckCheck} label={t('all')} onClick={selectAll} />
      <div className={styles.fields}>{!isInTrash && <Fields tasks={tasks} />}</div>
      {!isInTrash && (
        <IconButton
          icon={isCompleted ? RotateCcw : CircleCheck}
          label={t(isCompleted ? 'reopen' : 'complete')}
          onClick={complete}
        />
      )}
      <IconButton
        icon={isInTrash ? Undo2 : Trash2}
        label={t(isInTrash ? 'restore' : 'delete')}
        onClick={trashOrRestore}
      />
      <IconButton icon={X} label={t('clear')} onClick={clearSelection} />
    </section>
  );
}
