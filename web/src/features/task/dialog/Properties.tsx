import { type ComponentType, lazy } from 'react';
import { useLanguage } from '@/shared/i18n';
import { formatTime, useFormatInstant, useTimeZone } from '@/shared/time';
import { Field, TextField } from '@/shared/ui/Field';
import { isEnter } from '@/shared/ui/keyboard';
import { type Choosing, Picker } from '@/shared/ui/picker/Picker';
import { PopupButton } from '@/shared/ui/picker/PopupButton';
import { type Task, type TaskChanges, updateTask, useProjects } from '@/shared/work';
import { moveToProject } from '../actions';
import {
  AssigneePicker,
  ColumnPicker,
  DueDatePicker,
  type FieldProps,
  PriorityPicker,
  StartDatePicker,
  useProjectChoices,
  ValueOr,
} from '../fields';
import { refuse } from '../limits';
import { useT } from '../locales';
import { firstDayOf, FREQUENCIES, readRule, ruleOf, useNameRule, WEEKDAYS_RULE } from '../recurrence';
import { rescheduled } from '../reschedule';
import { useTextEdit } from '../useTextEdit';
import styles from './dialog.module.css';
import { Labels } from './Labels';

const ReminderPopup = lazy(async () => ({ default: (await import('./datePopups')).ReminderPopup }));
const TimePopup = lazy(async () => ({ default: (await import('./datePopups')).TimePopup }));

function PickerField<Value extends string>(props: Choosing<Value>) {
  return <Field label={props.label}>{({ id }) => <Picker quiet id={id} {...props} />}</Field>;
}

function Interval({ taskId, frequency, interval }: { taskId: string } & NonNullable<ReturnType<typeof readRule>>) {
  const t = useT();

  function isAcceptable(typed: string) {
    const isCount = /^[1-9]\d{0,2}$/.test(typed);
    if (!isCount) refuse(t('repeat.badInterval'));
    return isCount;
  }

  const save = (typed: string) => updateTask(taskId, { recurrence: ruleOf(frequency, Number(typed)) });
  const edit = useTextEdit(`${taskId}.interval`, String(interval), save, isAcceptable);
  const finish = () => edit.commit() || edit.cancel();
  return (
    <TextField
      quiet
      label={t('repeat.interval')}
      inputMode="numeric"
      {...edit.field}
      onBlur={finish}
      onKeyDown={(event) => isEnter(event) && finish()}
    />
  );
}

export function Properties({ task, readOnly }: { task: Task; readOnly: boolean }) {
  const t = useT();
  const timeZone = useTimeZone();
  const language = useLanguage();
  const formatInstant = useFormatInstant();
  const nameRule = useNameRule();
  const { projects } = useProjects();
  const { startDate, dueDate, dueTime, remindAt } = task;
  const update = (fields: TaskChanges) => updateTask(task._id, fields);
  const field = (label: string, Control: ComponentType<FieldProps>) => (
    <Field label={label}>{({ id }) => <Control id={id} task={task} />}</Field>
  );

  const simpleRule = readRule(task.recurrence);
  const rules = new Set([
    ...FREQUENCIES.map((frequency) => ruleOf(frequency, simpleRule?.interval)),
    WEEKDAYS_RULE,
    task.recurrence ?? WEEKDAYS_RULE,
  ]);

  function repeat(rule: string) {
    const first = dueDate && firstDayOf(rule, dueDate);
    update({ recurrence: rule || null, ...(first !== dueDate && rescheduled(task, first, timeZone)) });
  }

  return (
    <fieldset disabled={readOnly} className={styles.properties}>
      {field(t('field.status'), ColumnPicker)}
      {field(t('field.priority'), PriorityPicker)}
      {field(t('field.assigneeId'), AssigneePicker)}
      <PickerField
        label={t('field.projectId')}
        value={task.projectId ?? ''}
        choices={useProjectChoices(task.projectId)}
        onChoose={(id) => moveToProject(task, projects.find(({ _id }) => _id === id) ?? null)}
      />
      {field(t('field.dueDate'), DueDatePicker)}
      {dueDate && (
        <Field label={t('field.dueTime')}>
          {({ id }) => (
            <PopupButton
              quiet
              id={id}
              popup={(opener) => <TimePopup opener={opener} time={dueTime} onSave={(dueTime) => update({ dueTime })} />}
            >
              <ValueOr text={dueTime && formatTime(dueTime, language)} unset={t('date.allDay')} />
            </PopupButton>
          )}
        </Field>
      )}
      {(dueDate ?? startDate) && field(t('field.startDate'), StartDatePicker)}
      <PickerField
        label={t('field.recurrence')}
        value={task.recurrence ?? ''}
        choices={[
          { value: '', label: t('repeat.never') },
          ...[...rules].map((value) => ({ value, label: nameRule(value) })),
        ]}
        onChoose={repeat}
      />
      {simpleRule && <Interval taskId={task._id} {...simpleRule} />}

      <Field label={t('field.remindAt')}>
        {({ id }) => (
          <PopupButton
            quiet
            id={id}
            popup={(opener) => (
              <ReminderPopup opener={opener} task={task} onSave={(remindAt) => update({ remindAt })} />
            )}
          >
            <ValueOr text={remindAt === null ? null : formatInstant(remindAt)} unset={t('date.noReminder')} />
          </PopupButton>
        )}
      </Field>
      <Field label={t('field.labels')}>{({ id }) => <Labels id={id} task={task} readOnly={readOnly} />}</Field>
    </fieldset>
  );
}
