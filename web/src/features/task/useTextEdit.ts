import { useEffect, useRef, useState } from 'react';
import { currentOwner } from '@/shared/api/token';
import { useDraft } from '@/shared/ui/useDraft';

interface Draft {
  text: string;
  /** The text that the user began from. */
  base: string;
}

const commitsOfShownFields = new Set<() => void>();

/** Call before a task is deleted or copied, so that what is being typed comes first. */
export const saveTypedTexts = () => commitsOfShownFields.forEach((commit) => commit());

/**
 * Edits a text that teammates may change at the same time. What is being typed is never replaced by theirs, is saved
 * when the field goes away, and is still there after a reload. From then on it gives way to a change that it does not
 * know of, unless `save` `reportsConflicts`.
 */
export function useTextEdit(
  name: string,
  current: string,
  save: (text: string, base: string) => void,
  isAcceptable: (text: string) => boolean,
  { reportsConflicts = false } = {},
) {
  // Another tab would save or cancel what is being typed in this one.
  const [stored, setDraft] = useDraft<Draft>(name, { followsOtherTabs: false });
  const [hasTyped, setTyped] = useState(false);
  const draft = hasTyped || reportsConflicts || stored?.base === current ? stored : null;
  const [isOpen, setOpen] = useState(false);

  function cancel() {
    // A blur and an unmount can follow each other with no render between them.
    pending.current = undefined;
    setDraft(null);
    setOpen(false);
  }

  /** False if the text was not acceptable, and so is still a draft. */
  function commit() {
    if (draft && !isAcceptable(draft.text)) return false;
    cancel();
    if (draft && draft.text !== draft.base) save(draft.text, draft.base);
    return true;
  }

  const pending = useRef<() => void>(undefined);
  useEffect(() => {
    pending.current = draft ? commit : undefined;
  });
  useEffect(() => {
    const owner = currentOwner();
    // If the session has moved on, the text stays a draft until its author is back.
    const commitTyped = () => void (currentOwner() === owner && pending.current?.());
    commitsOfShownFields.add(commitTyped);
    return () => {
      commitsOfShownFields.delete(commitTyped);
      commitTyped();
    };
  }, []);

  return {
    isEditing: isOpen || draft !== null,
    begin: () => setOpen(true),
    commit,
    cancel,
    field: {
      value: draft?.text ?? current,
      onChange(event: { target: { value: string } }) {
        setTyped(true);
        setDraft({ text: event.target.value, base: draft?.base ?? current });
      },
    },
  };
}

export type TextEdit = ReturnType<typeof useTextEdit>;
