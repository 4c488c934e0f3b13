import { Pencil, Trash2 } from 'lucide-react';
import { showMessage } from '@/shared/api';
import { useMe } from '@/shared/session';
import { useFormatInstant } from '@/shared/time';
import { Avatar } from '@/shared/ui/Avatar';
import { Button, IconButton } from '@/shared/ui/Button';
import { TextArea } from '@/shared/ui/TextArea';
import { isModEnter } from '@/shared/ui/keyboard';
import { Row } from '@/shared/ui/Layout';
import { Markdown } from '@/shared/ui/Markdown';
import { useDraft } from '@/shared/ui/useDraft';
import { addComment, type Comment, deleteComment, editComment } from '@/shared/work';
import { fits, MOST } from '../limits';
import { useT } from '../locales';
import { offerUndo } from '../undo';
import styles from './dialog.module.css';
import { MarkdownEditor } from './editors';
import { useTextEdit } from '../useTextEdit';

interface Props {
  taskId: string;
  readOnly: boolean;
}

function Entry({
  taskId,
  readOnly,
  comment: { _id, text, author, authorName, createdAt },
}: Props & { comment: Comment }) {
  const t = useT();
  const formatInstant = useFormatInstant();
  const me = useMe();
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
    <article className={styles.comment}>
      <div className={styles.byline}>
        <Avatar name={name} />
        <b>{name}</b>
        <small>{formatInstant(createdAt)}</small>
        {isMine && <IconButton icon={Pencil} label={t('comments.edit')} onClick={edit.begin} />}
        {mayDelete && <IconButton icon={Trash2} label={t('comments.delete')} onClick={remove} />}
      </div>
      {edit.isEditing ? <MarkdownEditor edit={edit} label={t('comments.edit')} /> : <Markdown text={text} />}
    </article>
  );
}

/** A comment is posted only on request. Until then it stays a draft. */
function Composer({ taskId }: { taskId: string }) {
  const t = useT();
  const [draft, setDraft] = useDraft<string>(`${taskId}.comment`);
  const text = draft?.trim();

  function post() {
    if (text && !fits(text, MOST.text)) return;
    if (text) addComment(taskId, text);
    setDraft(null);
  }

  return (
    <>
      <TextArea
        aria-label={t('comments.write')}
        placeholder={t('comments.write')}

        value={draft ?? ''}
        onChange={({ target }) => setDraft(target.value)}
        onKeyDown={(event) => {
          if (!isModEnter(event)) return;
          event.preventDefault();
          post();
        }}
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
      {!props.readOnly && <Composer taskId={props.taskId} />}
    </section>
  );
}
