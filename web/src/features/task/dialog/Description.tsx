import { Pencil } from 'lucide-react';
import { Button, IconButton } from '@/shared/ui/Button';
import { Row } from '@/shared/ui/Layout';
import { type Task, updateTask } from '@/shared/work';
import { fits, MOST } from '../limits';
import { useT } from '../locales';
import styles from './dialog.module.css';
import { MarkdownEditor } from './editors';
import { useTextEdit } from '../useTextEdit';
import { TaskText } from './TaskText';

export function Description({ task, readOnly }: { task: Task; readOnly: boolean }) {
  const t = useT();
  const edit = useTextEdit(
    `${task._id}.description`,
    task.description,
    (description, previousDescription) => updateTask(task._id, { description, previousDescription }),
    (typed) => fits(typed, MOST.text),
    { reportsConflicts: true },
  );

  if (edit.isEditing)
    return (
      <section>
        <MarkdownEditor task={task} edit={edit} label={t('field.description')} />
      </section>
    );
  if (!task.description) {
    return (
      !readOnly && (
        <Row>
          <Button variant="quiet" icon={Pencil} onClick={edit.begin}>
            {t('description.add')}
          </Button>
        </Row>
      )
    );
  }
  return (
    <div className={styles.description}>
      <TaskText
        text={task.description}
        onTick={readOnly ? undefined : (description) => updateTask(task._id, { description })}
      />
      {!readOnly && <IconButton icon={Pencil} label={t('description.edit')} onClick={edit.begin} />}
    </div>
  );
}
