import { Inbox } from 'lucide-react';
import { lazy } from 'react';
import { ProjectIcon } from '@/features/project/ProjectIcon';
import { useLanguage } from '@/shared/i18n';
import { useRole } from '@/shared/session';
import { nameDay, useNameDue, useTimeZone, useToday } from '@/shared/time';
import { ColorDot } from '@/shared/ui/Avatar';
import { type Choice, Picker } from '@/shared/ui/picker/Picker';
import { PopupButton, type PopupButtonProps } from '@/shared/ui/picker/PopupButton';
import {
  columnsOf,
  sees,
  takesTasks,
  type Task,
  updateTask,
  useLabelColor,
  useLabels,
  useMembers,
  useProject,
  useProjects,
} from '@/shared/work';
import { moveToColumn } from './actions';
import { columnChoices, useChoices } from './choices';
import styles from './fields.module.css';
import { asKnown } from './labels';
import { MOST, refuse } from './limits';
import { useT } from './locales';
import { rescheduled } from './reschedule';

// The controls that change one field of a task, in its dialog and in the table.

const DayPopup = lazy(async () => ({ default: (await import('./dialog/datePopups')).DayPopup }));

export type FieldProps = PopupButtonProps & { task: Task };

export function ColumnPicker({ task, ...button }: FieldProps) {
  const t = useT();
  const columns = columnsOf(useProject(task.projectId));
  function choose(id: string) {
    const column = columns.find(({ _id }) => _id === id);
    if (column) moveToColumn(task, column);
  }
  return (
    <Picker
      quiet
      {...button}
      label={t('field.status')}
      value={task.columnId}
      choices={columnChoices(columns)}
      onChoose={choose}
    />
  );
}

export function PriorityPicker({ task, ...button }: FieldProps) {
  const t = useT();
  return (
    <Picker
      quiet
      {...button}
      label={t('field.priority')}
      value={task.priority}
      choices={useChoices().priorities}
      onChoose={(priority) => updateTask(task._id, { priority })}
    />
  );
}

/** Choosing someone adds them, or takes them off if they are assigned. */
export function AssigneePicker({ task, ...button }: FieldProps) {
  const t = useT();
  const { members } = useChoices();
  const project = useProject(task.projectId);
  const { _id, assigneeIds } = task;
  const assignable = new Set(
    useMembers()
      .filter((member) => sees(member, project))
      .map(({ _id }) => _id),
  );
  const assigned = assigneeIds.map(
    (id): Choice => members.find(({ value }) => value === id) ?? { value: id, label: t('formerMember') },
  );

  function choose(id: string) {
    if (!id) updateTask(_id, { assigneeId: null });
    else if (assigneeIds.includes(id)) updateTask(_id, { removeAssigneeIds: [id] });
    else if (assigneeIds.length < MOST.assignees) updateTask(_id, { addAssigneeIds: [id] });
    else refuse(t('mostAssignees', { most: MOST.assignees }));
  }

  return (
    <Picker
      quiet
      {...button}
      label={t('field.assigneeId')}
      value={assigned.length === 0 ? '' : undefined}
      choices={[
        { value: '', label: t('nobody') },
        ...[...new Set([...members.filter(({ value }) => assignable.has(value)), ...assigned])].map((member) => ({
          ...member,
          isChosen: assigneeIds.includes(member.value),
        })),
      ]}
      onChoose={choose}
    >
      {assigned.length > 0 ? (
        <>
          <span className={styles.avatars}>
            {assigned.slice(0, 3).map(({ value, icon }) => (
              <span key={value}>{icon}</span>
            ))}
          </span>
          <span>{assigned.map(({ label }) => label).join(', ')}</span>
        </>
      ) : undefined}
    </Picker>
  );
}

export const ValueOr = ({ text, unset }: { text: string | null; unset: string }) => (
  <span className={text ? undefined : styles.unset}>{text ?? unset}</span>
);

export function DueDatePicker({ task, ...button }: FieldProps) {
  const t = useT();
  const timeZone = useTimeZone();
  const label = t('field.dueDate');
  const save = (day: string | null) => updateTask(task._id, rescheduled(task, day, timeZone));
  return (
    <PopupButton
      quiet
      aria-label={button.id ? undefined : label}
      {...button}
      popup={(opener) => <DayPopup {...{ opener, label }} day={task.dueDate} onSave={save} />}
    >
      <ValueOr text={useNameDue()(task)} unset={t('date.none')} />
    </PopupButton>
  );
}

export function StartDatePicker({ task: { _id, startDate }, ...button }: FieldProps) {
  const t = useT();
  const today = useToday();
  const language = useLanguage();
  const label = t('field.startDate');
  return (
    <PopupButton
      quiet
      aria-label={button.id ? undefined : label}
      {...button}
      popup={(opener) => (
        <DayPopup {...{ opener, label }} day={startDate} onSave={(startDate) => updateTask(_id, { startDate })} />
      )}
    >
      <ValueOr text={startDate && nameDay(startDate, today, language)} unset={t('date.none')} />
    </PopupButton>
  );
}

/** Where tasks can be put, and `presentId` in any case. The empty value is the inbox. */
export function useProjectChoices(presentId?: string | null): Choice[] {
  const t = useT();
  const projects = useProjects().projects.filter((project) => takesTasks(project) || project._id === presentId);
  return [
    ...(useRole() === 'guest' ? [] : [{ value: '', label: t('inbox'), icon: <Inbox /> }]),
    ...projects.map((project) => ({
      value: project._id,
      label: project.name,
      icon: <ProjectIcon project={project} />,
    })),
  ];
}

export const LabelDot = ({ label }: { label: string }) => (
  <ColorDot color={useLabelColor(label) ?? 'var(--border-strong)'} />
);

/** For a picker that offers the team's labels, and makes a new one of what is typed. */
export function useLabelChoices(isChosen: (label: string) => boolean) {
  const t = useT();
  const known = useLabels();
  const choiceOf = (label: string): Choice => ({
    value: label,
    label,
    icon: <LabelDot label={label} />,
    isChosen: isChosen(label),
  });
  return {
    hint: t('labels.type'),
    choices: known.map(choiceOf),
    choiceFor(typed: string) {
      const label = asKnown(typed, known);
      return label ? choiceOf(label) : { value: typed, label: typed, detail: t('labels.new') };
    },
  };
}
