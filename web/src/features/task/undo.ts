import { dismissMessage, showMessage } from '@/shared/api';
import { useOwner } from '@/shared/api/token';
import { t } from './locales';

const MOST_STEPS = 50;

interface Step {
  messageId: string;
  text: string;
  undo: () => void;
}

let steps: Step[] = [];

// A step makes sense only in the organization where it was taken.
useOwner.subscribe(() => {
  for (const { messageId } of steps) dismissMessage(messageId);
  steps = [];
});

function take(step: Step) {
  steps = steps.filter((other) => other !== step);
  dismissMessage(step.messageId);
  step.undo();
}

/** Says what was done, with a button that undoes it. The message replaces the last one, unless it has an id of its own. */
export function offerUndo(text: string, undo: () => void, messageId = 'undo') {
  const step = { messageId, text, undo };
  steps = [...steps.slice(1 - MOST_STEPS), step];
  showMessage({ id: messageId, type: 'info', text, action: { label: t('undo'), run: () => take(step) } });
}

/** Also after its message has gone, so it says what it has undone. */
export function undoLastStep() {
  const step = steps.at(-1);
  if (step) take(step);
  showMessage({ id: 'undo', type: 'info', text: step ? t('undone', { step: step.text }) : t('nothingToUndo') });
}
