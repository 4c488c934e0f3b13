import { X } from 'lucide-react';
import { Input } from '@/shared/ui/Field';
import { isEnter } from '@/shared/ui/keyboard';
import { type Task, updateTask, useLabels } from '@/shared/work';
import { MOST } from '../choices';
import { useT } from '../locales';
import styles from './dialog.module.css';
import { useTextEdit } from '../useTextEdit';

export function Labels({ id, task, readOnly }: { id?: string; task: Task; readOnly: boolean }) {
  const t = useT();
  const suggestions = useLabels().filter((label) => !task.labels.includes(label));
  const edit = useTextEdit(
    `${task._id}.label`,
    '',
    (typed) => typed.trim() && updateTask(task._id, { addLabels: [typed.trim()] }),
  );
  return (
    <div className={styles.labels}>
      {task.labels.map((label) => (
        <button
          key={label}
          aria-label={readOnly ? label : t('labels.remove', { label })}
          onClick={() => updateTask(task._id, { removeLabels: [label] })}
        >
          {label}
          {!readOnly && <X />}
        </button>
      ))}
      <Input
        quiet
        id={id}
        hidden={readOnly}
        list={`${id}-known`}
        maxLength={MOST.label}
        placeholder={t('labels.add')}
        {...edit.field}
        onBlur={edit.commit}
        onKeyDown={(event) => isEnter(event) && edit.commit()}
      />
      <datalist id={`${id}-known`}>
        {suggestions.map((label) => (
          <option key={label} value={label} />
        ))}
      </datalist>
    </div>
  );
}
