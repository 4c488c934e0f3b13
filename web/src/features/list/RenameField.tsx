import { fits, MOST } from '@/features/task/limits';
import { useT } from '@/features/task/locales';
import { useTextEdit } from '@/features/task/useTextEdit';
import { Input } from '@/shared/ui/Field';
import { isEnter } from '@/shared/ui/keyboard';
import { type Task, updateTask } from '@/shared/work';
import { useHoldRow } from './useKeptInView';

export function RenameField({ task: { _id, name }, onClose }: { task: Task; onClose: () => void }) {
  const save = (typed: string) => typed.trim() && updateTask(_id, { name: typed.trim() });
  const edit = useTextEdit(`${_id}.name`, name, save, (typed) => fits(typed, MOST.name));
  const finish = () => edit.commit() && onClose();
  useHoldRow(_id);

  return (
    <Input
      aria-label={useT()('field.name')}
      autoFocus
      {...edit.field}
      onBlur={finish}
      onKeyDown={(event) => {
        if (isEnter(event)) finish();
        if (event.key !== 'Escape') return;
        edit.cancel();
        onClose();
      }}
    />
  );
}
