import { ListTree, Plus, X } from 'lucide-react';
import { isCreationRefused } from '@/shared/offline/refusals';
import { IconButton } from '@/shared/ui/Button';
import { Tick } from '@/shared/ui/Field';
import {
  addChecklistItem,
  createTask,
  deleteChecklistItem,
  deleteTask,
  type Task,
  updateChecklistItem,
} from '@/shared/work';
import { fits, MOST, refuse } from '../limits';
import { entriesOf } from '../lines';
import { useT } from '../locales';
import { offerUndo } from '../undo';
import { useTextEdit } from '../useTextEdit';
import styles from './dialog.module.css';
import { EnterEditor, LineEditor } from './editors';

/** Each line becomes an item. */
function NewItems({ taskId, room }: { taskId: string; room: number }) {
  const t = useT();

  function isAcceptable(typed: string) {
    const entries = entriesOf(typed);
    if (entries.length > room) refuse(t('checklist.full', { most: MOST.checklist }));
    return entries.length <= room && entries.every(({ text }) => fits(text, MOST.name));
  }

  const edit = useTextEdit(
    `${taskId}.item`,
    '',
    (typed) => entriesOf(typed).forEach((entry) => addChecklistItem(taskId, entry)),
    isAcceptable,
  );
  return <EnterEditor edit={edit} aria-label={t('checklist.add')} placeholder={t('checklist.add')} />;
}

export function Checklist({
  task: { _id: taskId, projectId, checklist },
  readOnly,
}: {
  task: Task;
  readOnly: boolean;
}) {
  const t = useT();

  function turnIntoSubtask({ _id, text, isDone }: Task['checklist'][number]) {
    const subtaskId = createTask({ name: text, projectId, parentId: taskId, status: isDone ? 'done' : 'todo' });
    deleteChecklistItem(taskId, _id, subtaskId);
    offerUndo(t('checklist.promoted', { text }), () => {
      // Under its own id, since the item stays where the server refuses the sub-task.
      updateChecklistItem(taskId, _id, { text, isDone });
      if (!isCreationRefused(subtaskId)) deleteTask(subtaskId);
    });
  }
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
                icon={ListTree}
                label={t('checklist.promote', { text })}
                onClick={() => turnIntoSubtask({ _id, text, isDone })}
              />
            )}
            {!readOnly && (
              <IconButton
                icon={X}
                label={t('checklist.remove', { text })}
                onClick={() => {
                  deleteChecklistItem(taskId, _id);
                  offerUndo(t('checklist.removed', { text }), () => addChecklistItem(taskId, { text, isDone }));
                }}
              />
            )}
          </li>
        ))}
        {!readOnly && (
          <li>
            <Plus />
            <NewItems taskId={taskId} room={MOST.checklist - checklist.length} />
          </li>
        )}
      </ul>
    </section>
  );
}
