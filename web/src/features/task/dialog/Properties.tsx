import { Inbox } from 'lucide-react';
import { type ComponentProps, lazy } from 'react';
import { ProjectIcon } from '@/features/project/ProjectIcon';
import { useLanguage } from '@/shared/i18n';
import { useMe, useRole } from '@/shared/session';
import { nameDay, useFormatInstant, useToday } from '@/shared/time';
import { Field, TextField } from '@/shared/ui/Field';
import { isEnter } from '@/shared/ui/keyboard';
import { type Choosing, Picker } from '@/shared/ui/picker/Picker';
import { PopupButton } from '@/shared/ui/picker/PopupButton';
import {
  sees,
  takesTasks,
  type Task,
  type TaskChanges,
  updateTask,
  useMembers,
  useProject,
  useProjects,
} from '@/shared/work';
import { moveToColumn, moveToProject } from '../actions';
import { useChoices } from '../choices';
import { refuse } from '../limits';
import { useT } from '../locales';
import { firstDayOf, FREQUENCIES, readRule, ruleOf, useNameRule, WEEKDAYS_RULE } from '../recurrence';
import { rescheduled } from '../reschedule';
import { useTextEdit } from '../useTextEdit';
import styles from './dialog.module.css';
import { Labels } from './Labels';

const DueDatePopup = lazy(async () => ({ default: (await import('./datePopups')).DueDatePopup }));
const ReminderPopup = lazy(async () => ({ default: (await import('./datePopups')).ReminderPopup }));

function PickerField<Value extends string>(props: Choosing<Value>) {
  return <Field label={props.label}>{({ id }) => <Picker quiet id={id} {...props} />}</Field>;
}

interface DateProps extends Pick<ComponentProps<typeof PopupButton>, 'popup'> {
  label: string;
  text: string | null;
  unset: string;
}

function DateField({ label, text, unset, popup }: DateProps) {
  return (
    <Field label={label}>
      {({ id }) => (
        <PopupButton quiet id={id} popup={popup}>
          <span className={text ? undefined : styles.unset}>{text ?? unset}</span>
        </PopupButton>
      )}
    </Field>
  );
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
  const { timeZone } = useMe();
  const today = useToday();
  const language = useLanguage();
  const formatInstant = useFormatInstant();
  const { statuses, priorities, members } = useChoices();
  const nameRule = useNameRule();
  const { dueDate, remindAt, assigneeId } = task;
  const update = (fields: TaskChanges) => updateTask(task._id, fields);

  const projects = useProjects().projects.filter((project) => takesTasks(project) || project._id === task.projectId);
  const inbox = useRole() === 'guest' ? [] : [{ value: '', label: t('inbox'), icon: <Inbox /> }];
  const project = useProject(task.projectId);
  const assignable = new Set(
    useMembers()
      .filter((member) => member._id === assigneeId || sees(member, project))
      .map(({ _id }) => _id),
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
      <PickerField
        label={t('field.status')}
        value={task.status}
        choices={statuses}
        onChoose={(status) => moveToColumn(task, status)}
      />
      <PickerField
        label={t('field.priority')}
        value={task.priority}
        choices={priorities}
        onChoose={(priority) => update({ priority })}
      />
      <PickerField
        label={t('field.assigneeId')}
        value={members.some(({ value }) => value === assigneeId) ? (assigneeId ?? '') : ''}
        choices={[{ value: '', label: t('nobody') }, ...members.filter(({ value }) => assignable.has(value))]}
        onChoose={(id) => update({ assigneeId: id || null })}
      />
      <PickerField
        label={t('field.projectId')}
        value={task.projectId ?? ''}
        choices={[
          ...inbox,
          ...projects.map((other) => ({ value: other._id, label: other.name, icon: <ProjectIcon project={other} /> })),
        ]}
        onChoose={(id) => moveToProject(task, projects.find(({ _id }) => _id === id) ?? null)}
      />
      <DateField
        label={t('field.dueDate')}
        text={dueDate && nameDay(dueDate, today, language)}
        unset={t('date.none')}
        popup={(opener) => (
          <DueDatePopup opener={opener} day={dueDate} onSave={(day) => update(rescheduled(task, day, timeZone))} />
        )}
      />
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
      <DateField
        label={t('field.remindAt')}
        text={remindAt === null ? null : formatInstant(remindAt)}
        unset={t('date.noReminder')}
        popup={(opener) => <ReminderPopup opener={opener} task={task} onSave={(remindAt) => update({ remindAt })} />}
      />
      <Field label={t('field.labels')}>{({ id }) => <Labels id={id} task={task} readOnly={readOnly} />}</Field>
    </fieldset>
  );
}
