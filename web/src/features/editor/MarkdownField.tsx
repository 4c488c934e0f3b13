import { type ComponentType, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { isModEnter } from '@/shared/ui/keyboard';
import { TextArea } from '@/shared/ui/TextArea';
import type { Task } from '@/shared/work';

export interface FieldProps {
  task: Task;
  label: string;
  placeholder: string;
  value: string;
  onChange: (text: string) => void;
  onSubmit: () => void;
  /** The user has asked for this field, so it takes the focus and some room. */
  isOpened?: boolean;
}

export interface EditorProps extends FieldProps {
  /** Where the selection goes, if the editor is to take the focus. */
  selection?: { anchor: number; head: number } | 'end';
}

let loaded: ComponentType<EditorProps> | undefined;

/** A plain field until it is first used. The editor then takes its place, unless its script cannot be had. */
export function MarkdownField(props: FieldProps) {
  const { label, placeholder, value, onChange, onSubmit, isOpened } = props;
  const plain = useRef<HTMLTextAreaElement>(null);
  const isComposing = useRef(false);
  const [isUsed, setUsed] = useState(false);
  const [rich, setRich] = useState(() =>
    loaded && isOpened ? { Editor: loaded, selection: 'end' as EditorProps['selection'] } : undefined,
  );

  useEffect(() => {
    if (!isUsed) return;
    import('./Editor').then(
      ({ Editor }) => {
        loaded = Editor;
        const field = plain.current;
        if (!field || isComposing.current) return setUsed(false);
        const isAtEnd = field.selectionStart === field.value.length;
        const selection = isAtEnd ? 'end' : { anchor: field.selectionStart, head: field.selectionEnd };
        // At once, or a key pressed meanwhile would leave the caret behind.
        flushSync(() => setRich({ Editor, selection: field === document.activeElement ? selection : undefined }));
      },
      () => undefined,
    );
  }, [isUsed]);

  if (rich) return <rich.Editor {...props} selection={rich.selection} />;
  return (
    <TextArea
      ref={plain}
      aria-label={label}
      placeholder={placeholder}
      autoFocus={isOpened}
      minRows={isOpened ? 5 : undefined}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      onFocus={({ target }) => {
        if (isOpened) target.setSelectionRange(target.value.length, target.value.length);
        setUsed(true);
      }}
      onCompositionStart={() => (isComposing.current = true)}
      onCompositionEnd={() => {
        isComposing.current = false;
        setUsed(true);
      }}
      onKeyDown={(event) => {
        if (!isModEnter(event)) return;
        event.preventDefault();
        onSubmit();
      }}
    />
  );
}
