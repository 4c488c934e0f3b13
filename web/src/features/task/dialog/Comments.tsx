import { Pencil, Trash2 } from 'lucide-react';
import { MarkdownField } from '@/features/editor/MarkdownField';
import { showMessage } from '@/shared/api';
import { useMe } from '@/shared/session';
import { useFormatInstant } from '@/shared/time';
import { Avatar } from '@/shared/ui/Avatar';
import { Button, IconButton } from '@/shared/ui/Button';
import { Copyable } from '@/shared/ui/Copyable';
import { Row } from '@/shared/ui/Layout';
import { useDraft } from '@/shared/ui/useDraft';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { addComment, type Comment, deleteComment, editComment, type Task } from '@/shared/work';
import { fits, MOST } from '../limits';
import { useT } from '../locales';
import { offerUndo } from '../undo';
import styles from './dialog.module.css';
import { MarkdownEditor } from './editors';
import { useTextEdit } from '../useTextEdit';
import { TaskText } from './TaskText';

interface Props {
  task: Task;
  readOnly: boolean;
}

const reveal = (comment: HTMLElement | null) => void comment?.scrollIntoView({ block: 'center' });

function Entry({
  task,
  readOnly,
  comment: { _id, text, author, authorName, createdAt },
}: Props & { comment: Comment }) {
  const t = useT();
  const formatInstant = useFormatInstant();
  const me = useMe();
  const taskId = task._id;
  const isLinkedTo = useUrlParams()[0].get('comment') === _id;
  const isMine = me._id === author?._id && !readOnly;
  const mayDelete = isMine || (!readOnly && ['owner', 'admin'].includes(me.organization.role));
  const edit = useTextEdit(
    `${taskId}.comment.${_id}`,
    text,
    (typed) => typed.trim() && editComment(taskId, _id, typed),
    (typed) => fits(typed, MOST.text),
  );
  const name = author?.name ?? (authorName || t('formerMember'));

  function remove() {
    deleteComment(taskId, _id);
    // Posting it again would put the user's name under someone else's words.
    if (isMine) offerUndo(t('comments.deleted'), () => addComment(taskId, text), `deleted ${_id}`);
    else showMessage({ type: 'info', text: t('comments.deleted') });
  }

  return (
    <article ref={isLinkedTo ? reveal : undefined} aria-current={isLinkedTo || undefined} className={styles.comment}>
      <div className={styles.byline}>
        <Avatar name={name} />
        <b>{name}</b>
        <small>{formatInstant(createdAt)}</small>
        {isMine && <IconButton icon={Pencil} label={t('comments.edit')} onClick={edit.begin} />}
        {mayDelete && <IconButton icon={Trash2} label={t('comments.delete')} onClick={remove} />}
      </div>
      {edit.isEditing ? (
        <MarkdownEditor task={task} edit={edit} label={t('comments.edit')} />
      ) : (
        <TaskText text={text} onTick={isMine ? (ticked) => editComment(taskId, _id, ticked) : undefined} />
      )}
    </article>
  );
}

/** A comment is posted only on request. Until then it stays a draft. */
const useCommentDraft = (taskId: string) => useDraft<string>(`${taskId}.comment`);

/** Hands back what the user was writing when the task, or their right to comment on it, went away. */
export function UnpostedComment({ taskId }: { taskId: string }) {
  const t = useT();
  const [draft] = useCommentDraft(taskId);
  return (
    draft?.trim() && (
      <div className={styles.unposted}>
        <Copyable label={t('comments.unposted')} text={draft} />
      </div>
    )
  );
}

function Composer({ task }: { task: Task }) {
  const t = useT();
  const taskId = task._id;
  const [draft, setDraft] = useCommentDraft(taskId);
  const text = draft?.trim();

  function post() {
    if (text && !fits(text, MOST.text)) return;
    if (text) addComment(taskId, text);
    setDraft(null);
  }

  return (
    <>
      <MarkdownField
        task={task}
        label={t('comments.write')}
        placeholder={t('comments.write')}
        value={draft ?? ''}
        onChange={setDraft}
        onSubmit={post}
      />
      <Row end>
        <Button variant={text ? 'primary' : 'secondary'} disabled={!text} onClick={post}>
          {t('comments.submit')}
        </Button>
      </Row>
    </>
  );
}

export function Comments({ comments, ...props }: Props & { comments: Comment[] }) {
  const t = useT();
  if (props.readOnly && comments.length === 0) return null;
  return (
    <section>
      <h3>{t('comments.title')}</h3>
      {comments.map((comment) => (
        <Entry key={comment._id} comment={comment} {...props} />
      ))}
      {!props.readOnly && <Composer task={props.task} />}
    </section>
  );
}
