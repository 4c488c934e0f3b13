import { Plus, X } from 'lucide-react';
import { IconButton } from '@/shared/ui/Button';
import { Tick } from '@/shared/ui/Field';
import { addChecklistItem, deleteChecklistItem, type Task, updateChecklistItem } from '@/shared/work';
import { useT } from '../locales';
import styles from './dialog.module.css';
import { LineEditor } from './editors';

export function Checklist({ task: { _id: taskId, checklist }, readOnly }: { task: Task; readOnly: boolean }) {
  const t = useT();
  if (readOnly && checklist.length === 0) return null;
  return (
    <section>
      <h3>
        {t('field.checklist')}{' '}
        {checklist.length > 0 && (
          <small>
            {checklist.filter((item) => item.isDone).length}/{checklist.length}
          </small>
        )}
      </h3>
      <ul className={styles.checklist}>
        {checklist.map(({ _id, text, isDone }) => (
          <li key={_id}>
            <Tick
              aria-label={text}
              disabled={readOnly}
              checked={isDone}
              onChange={({ target }) => updateChecklistItem(taskId, _id, { isDone: target.checked })}
            />
            <LineEditor
              aria-label={t('checklist.item')}
              readOnly={readOnly}
              draftName={`${taskId}.${_id}`}
              text={text}
              onSave={(text) => updateChecklistItem(taskId, _id, { text })}
            />
            {!readOnly && (
              <IconButton
                icon={X}
                label={t('checklist.remove', { text })}
                onClick={() => deleteChecklistItem(taskId, _id)}
              />
            )}
          </li>
        ))}
        {!readOnly && (
          <li>
            <Plus />
            <LineEditor
              aria-label={t('checklist.add')}
              placeholder={t('checklist.add')}
              draftName={`${taskId}.item`}
              text=""
              onSave={(text) => addChecklistItem(taskId, text)}
            />
          </li>
        )}
      </ul>
    </section>
  );
}
