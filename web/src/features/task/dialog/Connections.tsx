import { Link2, ListTree } from 'lucide-react';
import { useState } from 'react';
import { AttachButton, Files } from '@/features/files/Files';
import { Button } from '@/shared/ui/Button';
import { Row } from '@/shared/ui/Layout';
import type { Task } from '@/shared/work';
import { useT } from '../locales';
import styles from './dialog.module.css';
import { Relations, useRelations } from './Relations';
import { Subtasks } from './Subtasks';

/** Sub-tasks, relations and files. Until a task has some, each is just a button. */
export function Connections({ task, readOnly }: { task: Task; readOnly: boolean }) {
  const t = useT();
  const [wantsSubtasks, setWantsSubtasks] = useState(false);
  const [wantsRelations, setWantsRelations] = useState(false);
  const showsSubtasks = task.subtaskCount > 0 || wantsSubtasks;
  const showsRelations = useRelations(task._id).size > 0 || wantsRelations;
  return (
    <>
      {showsSubtasks && <Subtasks task={task} readOnly={readOnly} />}
      {showsRelations && <Relations task={task} readOnly={readOnly} />}
      <Files task={task} readOnly={readOnly} />
      {!readOnly && (
        <div className={styles.more}>
          <Row>
            {!showsSubtasks && (
              <Button variant="quiet" icon={ListTree} onClick={() => setWantsSubtasks(true)}>
                {t('subtasks.add')}
              </Button>
            )}
            {!showsRelations && (
              <Button variant="quiet" icon={Link2} onClick={() => setWantsRelations(true)}>
                {t('relations.add')}
              </Button>
            )}
            <AttachButton taskId={task._id} />
          </Row>
        </div>
      )}
    </>
  );
}
