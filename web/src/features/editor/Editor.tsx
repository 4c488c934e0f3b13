import { autocompletion, closeCompletion, currentCompletions } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { markdownKeymap, markdownLanguage } from '@codemirror/lang-markdown';
import { Prec, Text, Transaction } from '@codemirror/state';
import { EditorView, keymap, placeholder as hint } from '@codemirror/view';
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { filesIn } from '@/features/files/actions';
import { sees, useMembers, useProject } from '@/shared/work';
import { insertFiles, toggleAround } from './commands';
import { people, tasks } from './completions';
import styles from './editor.module.css';
import { look } from './look';
import type { EditorProps } from './MarkdownField';
import { Toolbar } from './Toolbar';

/** Given a plain text, the editor would drop its carriage returns. */
const linesOf = (text: string) => Text.of(text.split('\n'));

/** Edits the Markdown itself, so it changes only the characters that the user does. */
export function Editor({ task, label, placeholder, value, onChange, onSubmit, isOpened, selection }: EditorProps) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const project = useProject(task.projectId);
  const members = useMembers();

  const readers = useEffectEvent(() => members.filter((member) => sees(member, project)));
  const changed = useEffectEvent((text: string) => text !== value && onChange(text));
  const submit = useEffectEvent(() => {
    onSubmit();
    return true;
  });

  const create = useEffectEvent(() => {
    function takeFiles(data: DataTransfer | null, editor: EditorView, at?: number | null) {
      const files = filesIn(data);
      insertFiles(editor, task._id, files, at ?? undefined);
      return files.length > 0;
    }
    const editor = new EditorView({
      parent: parent.current ?? undefined,
      doc: linesOf(value),
      selection: selection === 'end' ? { anchor: value.length } : selection,
      extensions: [
        markdownLanguage,
        look,
        history(),
        hint(placeholder),
        autocompletion({ override: [people(() => readers()), tasks(task)], icons: false }),
        Prec.highest(keymap.of([{ key: 'Mod-Enter', run: () => submit() }])),
        keymap.of([
          { key: 'Mod-b', run: toggleAround('**') },
          { key: 'Mod-i', run: toggleAround('*') },
          ...markdownKeymap,
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        EditorView.contentAttributes.of({
          'aria-label': label,
          spellcheck: 'true',
          autocorrect: 'on',
          autocapitalize: 'sentences',
          tabindex: '0',
        }),
        EditorView.domEventHandlers({
          paste: (event, self) => takeFiles(event.clipboardData, self),
          drop: (event, self) => takeFiles(event.dataTransfer, self, self.posAtCoords(event)),
        }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
      ],
    });
    if (selection) editor.focus();
    return editor;
  });

  // Before the next key is pressed, which would otherwise find no field.
  useLayoutEffect(() => {
    const editor = (view.current = create());
    return () => editor.destroy();
  }, []);

  // A posted comment empties the field, and a teammate's change shows until the user types. Ctrl Z undoes neither.
  useLayoutEffect(() => {
    const editor = view.current;
    if (editor && editor.state.doc.toString() !== value)
      editor.dispatch({
        changes: { from: 0, to: editor.state.doc.length, insert: linesOf(value) },
        annotations: Transaction.addToHistory.of(false),
      });
  }, [value]);

  // On the window, so that Escape closes the suggestions before the dialog hears of it.
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const editor = view.current;
      if (event.key !== 'Escape' || !editor || currentCompletions(editor.state).length === 0) return;
      closeCompletion(editor);
      event.stopPropagation();
    }
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, []);

  return (
    <div className={styles.editor} data-roomy={isOpened || undefined}>
      <div ref={parent} />
      <Toolbar taskId={task._id} run={(command) => view.current && command(view.current)} />
    </div>
  );
}
