import { X } from 'lucide-react';
import { useState } from 'react';
import { NEWEST_FIRST } from '@/shared/offline/ordering';
import { searchFor } from '@/shared/offline/search';
import { IconButton } from '@/shared/ui/Button';
import { Row } from '@/shared/ui/Layout';
import { Picker } from '@/shared/ui/picker/Picker';
import { useDebounced } from '@/shared/ui/useDebounced';
import {
  type RelationKind,
  setRelation,
  type Task,
  updateTask,
  useLinks,
  useTaskList,
  useTasksById,
} from '@/shared/work';
import { StatusIcon } from '../Badges';
import { useT } from '../locales';
import { searchTextOf } from '../pastedLink';
import { offerUndo } from '../undo';
import styles from './dialog.module.css';
import { TaskOpener } from './TaskOpener';

const RELATIONS = ['blocked_by', 'blocks', 'relates'] as const;
const KINDS = [...RELATIONS, 'parentId'] as const;
const MOST_CHOICES = 20;

/** How the task stands to each of the others, by their ids. */
export function useRelations(id: string) {
  return new Map(
    useLinks().flatMap(({ taskId, otherId, kind }): [string, RelationKind][] => {
      if (taskId === id) return [[otherId, kind]];
      return otherId === id ? [[taskId, kind === 'blocks' ? 'blocked_by' : kind]] : [];
    }),
  );
}

/** Offers the newest tasks of the same project, and searches all others. */
function NewRelation({ task, related }: { task: Task; related: Map<string, RelationKind> }) {
  const t = useT();
  const [kind, setKind] = useState<(typeof KINDS)[number]>('blocked_by');
  const [typed, setTyped] = useState('');
  const search = searchTextOf(typed);
  const nearby = task.projectId ? { projectId: task.projectId } : { inInbox: true };
  const asked = useDebounced(search, 200);
  const [wantsChoices, setWantsChoices] = useState(false);
  const { tasks } = useTaskList({
    filters: asked ? { search: asked } : nearby,
    sortBy: NEWEST_FIRST,
    skip: !wantsChoices,
  });
  // Until the search has caught up with the typing, Enter must not take a task that does not match.
  const matching = asked === search ? tasks : tasks.filter(searchFor(search));
  const others = matching.filter(({ _id }) => _id !== task._id && (kind === 'parentId' || !related.has(_id)));
  const [wantsFocus] = useState(related.size === 0);

  return (
    <Row>
      <Picker
        autoFocus={wantsFocus}
        label={t('relations.kind')}
        value={kind}
        choices={KINDS.map((value) => ({ value, label: t(`field.${value}`) }))}
        onChoose={setKind}
      />
      <Picker
        label={t('relations.choose')}
        placeholder={t('relations.choose')}
        hint={t('relations.search')}
        choices={others.slice(0, MOST_CHOICES).map(({ _id, name, number, status }) => ({
          value: _id,
          label: name,
          detail: number > 0 ? `#${number}` : undefined,
          icon: <StatusIcon status={status} />,
        }))}
        onFocus={() => setWantsChoices(true)}
        // Safari does not focus a button that is clicked.
        onClickCapture={() => setWantsChoices(true)}
        onType={setTyped}
        onChoose={(otherId) =>
          kind === 'parentId' ? updateTask(task._id, { parentId: otherId }) : setRelation(task._id, otherId, kind)
        }
      />
    </Row>
  );
}

export function Relations({ task, readOnly }: { task: Task; readOnly: boolean }) {
  const t = useT();
  const related = useRelations(task._id);
  const others = useTasksById([...related.keys()]).filter(({ deletedAt }) => !deletedAt);

  function remove({ _id, name }: Task, kind: RelationKind) {
    setRelation(task._id, _id, null);
    offerUndo(t('relations.removed', { name }), () => setRelation(task._id, _id, kind));
  }

  return (
    <section aria-label={t('relations.title')}>
      <h3>{t('relations.title')}</h3>
      <ul className={styles.linked}>
        {RELATIONS.flatMap((kind) =>
          others
            .filter(({ _id }) => related.get(_id) === kind)
            .map((other) => (
              <li key={other._id}>
                <small>{t(`field.${kind}`)}</small>
                <StatusIcon status={other.status} />
                <TaskOpener task={other} />
                {!readOnly && (
                  <IconButton
                    icon={X}
                    label={t('relations.remove', { name: other.name })}
                    onClick={() => remove(other, kind)}
                  />
                )}
              </li>
            )),
        )}
      </ul>
      {!readOnly && <NewRelation task={task} related={related} />}
    </section>
  );
}
