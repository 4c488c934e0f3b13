import { type Comment, isKnownKind, type Me, type QueuedEdit } from './model';

export function replayComments(taskId: string, known: Comment[], waiting: QueuedEdit[], me: Me) {
  return waiting.reduce((comments, { edit, at }) => {
    if (!('commentId' in edit) || !isKnownKind(edit) || edit.taskId !== taskId) return comments;
    const isEdited = (comment: Comment) => comment._id === edit.commentId;
    if (edit.kind === 'deleteComment') return comments.filter((comment) => !isEdited(comment));
    if (edit.kind === 'editComment' || comments.some(isEdited)) {
      return comments.map((comment) => (isEdited(comment) ? { ...comment, text: edit.text } : comment));
    }
    const author = { _id: me._id, name: me.name, email: me.email };
    return [...comments, { _id: edit.commentId, text: edit.text, createdAt: at, author, authorName: me.name }];
  }, known);
}
