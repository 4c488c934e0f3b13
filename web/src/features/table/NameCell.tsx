import { Pencil } from 'lucide-react';
import { useState } from 'react';
import { useT as useListT } from '@/features/list/locales';
import { RenameField } from '@/features/list/RenameField';
import { SelectedMark } from '@/features/selection/Selected';
import { setCompleted, useOpenTask } from '@/features/task/actions';
import type { FieldProps } from '@/features/task/fields';
import { useT as useTaskT } from '@/features/task/locales';
import { IconButton } from '@/shared/ui/Button';
import { Tick } from '@/shared/ui/Field';
import styles from './table.module.css';

export function NameCell({ task, disabled }: FieldProps) {
  const listT = useListT();
  const taskT = useTaskT();
  const open = useOpenTask();
  const [isRenaming, setRenaming] = useState(false);
  const { _id, name } = task;
  return (
    <div className={styles.name}>
      <SelectedMark id={_id} />
      <Tick
        aria-label={taskT('complete', { name })}
        disabled={disabled}
        checked={task.isCompleted}
        onChange={({ target }) => setCompleted(task, target.checked)}
      />
      {isRenaming ? (
        <RenameField task={task} onClose={() => setRenaming(false)} />
      ) : (
        <>
          <button className={styles.opener} title={name} onClick={() => open(_id)}>
            {name}
          </button>
          {!disabled && (
            <IconButton
              icon={Pencil}
              label={listT('rename', { name })}
              className={styles.rename}
              onClick={() => setRenaming(true)}
            />
          )}
        </>
      )}
    </div>
  );
}
