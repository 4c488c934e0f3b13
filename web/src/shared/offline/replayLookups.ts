import { type Label, orKeep, type QueuedEdit, type SavedView, type TaskLink } from './model';

// As for tasks, each step must also give the right result on a copy that already holds the edit.

export const replayLabels = (known: Label[], waiting: QueuedEdit[]) =>
  waiting.reduce((labels, { edit }) => {
    if (!('label' in edit)) return labels;
    const name = (edit.kind === 'updateLabel' && edit.fields.newName) || edit.label;
    const others = labels.filter((label) => label.name !== edit.label && label.name !== name);
    if (edit.kind !== 'updateLabel') return others;
    const colorOf = (sought: string) => labels.find((label) => label.name === sought)?.color;
    return [...others, { name, color: orKeep(edit.fields.color, colorOf(name) ?? colorOf(edit.label)) ?? null }];
  }, known);

export const replayLinks = (known: TaskLink[], waiting: QueuedEdit[]) =>
  waiting.reduce((links, { edit }): TaskLink[] => {
    if (edit.kind !== 'setRelation') return links;
    const { relation } = edit;
    const [taskId, otherId] = relation === 'blocked_by' ? [edit.otherId, edit.taskId] : [edit.taskId, edit.otherId];
    const others = links.filter((link) => ![link.taskId, link.otherId].every((id) => id === taskId || id === otherId));
    return relation
      ? [...others, { taskId, otherId, kind: relation === 'relates' ? relation : 'blocks', isOpen: true }]
      : others;
  }, known);

export const replayViews = (known: SavedView[], waiting: QueuedEdit[]) =>
  waiting.reduce((views, { edit, userId }) => {
    if (!('viewId' in edit)) return views;
    const isEdited = ({ _id }: SavedView) => _id === edit.viewId;
    if (edit.kind !== 'setSavedView') return views.filter((view) => !isEdited(view));
    return views.some(isEdited)
      ? views.map((view) => (isEdited(view) ? { ...view, ...edit.fields } : view))
      : [...views, { _id: edit.viewId, creatorId: userId, ...edit.fields }];
  }, known);
