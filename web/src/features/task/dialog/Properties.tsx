import { TZDate } from '@date-fns/tz';
import { format, parse } from 'date-fns';
import { type ComponentProps, useState } from 'react';
import { useMe } from '@/shared/session';
import { Field, type Options, SelectField, TextField } from '@/shared/ui/Field';
import { type Task, type TaskChanges, updateTask, useProjects } from '@/shared/work';
import { useChoices } from '../choices';
import { useT } from '../locales';
import { FREQUENCIES, readRule, ruleOf, useNameRule, WEEKDAYS_RULE } from '../recurrence';
import styles from './dialog.module.css';
import { Labels } from './Labels';

const WALL_CLOCK = "yyyy-MM-dd'T'HH:mm";

type PartsProps = Omit<ComponentProps<typeof TextField>, 'value'> & { value: string; onSave: (value: string) => void };

/** A date or number passes through values such as the year 0002 while it is typed. Only a valid one is saved. */
function PartsField({ value, onSave, ...props }: PartsProps) {
  const [typed, setTyped] = useState<string>();
  return (
    <TextField
      {...props}
      quiet
      value={typed ?? value}
      onBlur={() => setTyped(undefined)}
      onChange={({ target }) => {
        setTyped(target.value);
        if (target.validity.valid && target.value !== value) onSave(target.value);
      }}
    />
  );
}

export function Properties({ task, readOnly }: { task: Task; readOnly: boolean }) {
  const t = useT();
  const { timeZone } = useMe();
  const { statuses, priorities, members } = useChoices();
  const nameRule = useNameRule();
  const update = (fields: TaskChanges) => updateTask(task._id, fields);

  const projects: Options = useProjects()
    .projects.filter(({ _id, isArchived }) => !isArchived || _id === task.projectId)
    .map(({ _id, name }) => [_id, name]);
  const simpleRule = readRule(task.recurrence);
  const rules = new Set([
    ...FREQUENCIES.map((frequency) => ruleOf(frequency, simpleRule?.interval)),
    WEEKDAYS_RULE,
    task.recurrence ?? WEEKDAYS_RULE,
  ]);

  return (
    <fieldset disabled={readOnly} className={styles.properties}>
      <SelectField
        quiet
        label={t('field.status')}
        value={task.status}
        options={statuses}
        onChoose={(status) => update({ status })}
      />
      <SelectField
        quiet
        label={t('field.priority')}
        value={task.priority}
        options={priorities}
        onChoose={(priority) => update({ priority })}
      />
      <SelectField
        quiet
        label={t('field.assigneeId')}
        value={task.assigneeId ?? ''}
        options={[['', t('nobody')], ...members]}
        onChoose={(id) => update({ assigneeId: id || null })}
      />
      <SelectField
        quiet
        label={t('field.projectId')}
        value={task.projectId ?? ''}
        options={[['', t('inbox')], ...projects]}
        onChoose={(id) => update({ projectId: id || null })}
      />
      <PartsField
        label={t('field.dueDate')}
        type="date"
        min="1900-01-01"
        max="9999-12-31"
        value={task.dueDate ?? ''}
        onSave={(day) => update({ dueDate: day || null })}
      />
      <SelectField
        quiet
        label={t('field.recurrence')}
        value={task.recurrence ?? ''}
        onChoose={(rule) => update({ recurrence: rule || null })}
        options={[['', t('repeat.never')], ...[...rules].map((rule) => [rule, nameRule(rule)] as const)]}
      />
      {simpleRule && (
        <PartsField
          label={t('repeat.interval')}
          type="number"
          required
          min={1}
          max={999}
          value={String(simpleRule.interval)}
          onSave={(interval) => update({ recurrence: ruleOf(simpleRule.frequency, Number(interval)) })}
        />
      )}
      <PartsField
        label={t('field.remindAt')}
        type="datetime-local"
        min="2000-01-01T00:00"
        max="9999-12-31T23:59"
        value={task.remindAt === null ? '' : format(new TZDate(task.remindAt, timeZone), WALL_CLOCK)}
        onSave={(time) => update({ remindAt: time ? parse(time, WALL_CLOCK, TZDate.tz(timeZone)).getTime() : null })}
      />
      <Field label={t('field.labels')}>{({ id }) => <Labels id={id} task={task} readOnly={readOnly} />}</Field>
    </fieldset>
  );
}
