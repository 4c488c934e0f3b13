import { X } from 'lucide-react';
import { Picker } from '@/shared/ui/picker/Picker';
import { type Task, updateTask } from '@/shared/work';
import { LabelChip } from '../Badges';
import { useLabelChoices } from '../fields';
import { fits, MOST } from '../limits';
import { useT } from '../locales';
import styles from './dialog.module.css';

export function Labels({ id, task, readOnly }: { id?: string; task: Task; readOnly: boolean }) {
  const t = useT();
  const { choices, ...typing } = useLabelChoices((label) => task.labels.includes(label));
  return (
    <div className={styles.labels}>
      {task.labels.map((label) => (
        <button
          key={label}
          className={styles.label}
          aria-label={readOnly ? label : t('labels.remove', { label })}
          onClick={() => updateTask(task._id, { removeLabels: [label] })}
        >
          <LabelChip label={label}>{!readOnly && <X />}</LabelChip>
        </button>
      ))}
      {!readOnly && (
        <Picker
          quiet
          id={id}
          label={t('labels.add')}
          placeholder={t('labels.add')}
          choices={choices.filter(({ isChosen }) => !isChosen)}
          {...typing}
          onChoose={(label) => fits(label, MOST.label) && updateTask(task._id, { addLabels: [label] })}
        />
      )}
    </div>
  );
}
