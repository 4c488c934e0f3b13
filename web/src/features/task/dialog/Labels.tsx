import { X } from 'lucide-react';
import { useState } from 'react';
import { Picker } from '@/shared/ui/picker/Picker';
import { type Task, updateTask } from '@/shared/work';
import { asKnown, useKnownLabels } from '../labels';
import { fits, MOST } from '../limits';
import { useT } from '../locales';
import styles from './dialog.module.css';

export function Labels({ id, task, readOnly }: { id?: string; task: Task; readOnly: boolean }) {
  const t = useT();
  const [typed, setTyped] = useState('');
  const known = useKnownLabels(typed.trim());

  function choiceFor(typed: string) {
    const value = asKnown(typed, known);
    return value ? { value, label: value } : { value: typed, label: typed, detail: t('labels.new') };
  }

  return (
    <div className={styles.labels}>
      {task.labels.map((label) => (
        <button
          key={label}
          className={styles.label}
          aria-label={readOnly ? label : t('labels.remove', { label })}
          onClick={() => updateTask(task._id, { removeLabels: [label] })}
        >
          <span>{label}</span>
          {!readOnly && <X />}
        </button>
      ))}
      {!readOnly && (
        <Picker
          quiet
          id={id}
          label={t('labels.add')}
          placeholder={t('labels.add')}
          choices={known.filter((label) => !task.labels.includes(label)).map((label) => ({ value: label, label }))}
          choiceFor={choiceFor}
          hint={t('labels.type')}
          onType={setTyped}
          onChoose={(label) => fits(label, MOST.label) && updateTask(task._id, { addLabels: [label] })}
        />
      )}
    </div>
  );
}
