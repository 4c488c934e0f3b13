import { dismissMessage, showMessage } from '@/shared/api';
import { useOwner } from '@/shared/api/token';
import { useQueue } from '@/shared/offline/queue';
import { editsOfThisEvent } from '@/shared/work';
import { t } from './locales';

const MOST_STEPS = 50;

interface Step {
  messageId: string;
  text: string;
  undo: () => void;
  /** Its edits, until one of them is refused. */
  editIds: string[];
}

let steps: Step[] = [];

// A step makes sense only in the organization where it was taken.
useOwner.subscribe(() => {
  for (const { messageId } of steps) dismissMessage(messageId);
  steps = [];
});

// The message must not go on saying that something was done which the server has refused. An edit of many tasks is
// refused task by task, under other ids, and so keeps its Undo for the rest.
useQueue.subscribe(({ edits }) => {
  for (const { id } of edits.filter(({ refusal }) => refusal)) {
    const step = steps.find(({ editIds }) => editIds.includes(id));
    if (!step) continue;
    step.editIds = [];
    const isShowing = step === steps.findLast(({ messageId }) => messageId === step.messageId);
    if (isShowing) dismissMessage(step.messageId);
  }
});

function take(step: Step) {
  steps = steps.filter((other) => other !== step);
  dismissMessage(step.messageId);
  step.undo();
}

/** Says what was done, with a button that undoes it. The message replaces the last one, unless it has an id of its own. */
export function offerUndo(text: string, undo: () => void, messageId = 'undo') {
  const step = { messageId, text, undo, editIds: editsOfThisEvent() };
  steps = [...steps.slice(1 - MOST_STEPS), step];
  showMessage({ id: messageId, type: 'info', text, action: { label: t('undo'), run: () => take(step) } });
}

/** Also after its message has gone, so it says what it has undone. */
export function undoLastStep() {
  const step = steps.at(-1);
  if (step) take(step);
  showMessage({ id: 'undo', type: 'info', text: step ? t('undone', { step: step.text }) : t('nothingToUndo') });
}
