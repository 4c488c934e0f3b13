import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import { useEffect, useEffectEvent, useRef } from 'react';
import styles from './explorer.module.css';

const look = [
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.keyword, tags.definitionKeyword, tags.bool, tags.null, tags.number], color: 'var(--warning)' },
      { tag: tags.propertyName, color: 'var(--accent-text)' },
      { tag: tags.string, color: 'var(--success)' },
      { tag: tags.comment, color: 'var(--muted)' },
    ]),
  ),
  EditorView.theme({
    '&': { height: '100%' },
    '.cm-cursor': { borderColor: 'var(--text)' },
    '.cm-gutters': { background: 'none', border: 'none', color: 'var(--muted)' },
    '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
    '.cm-tooltip': { background: 'var(--raised)', border: '1px solid var(--border)' },
    '.cm-selectionBackground': { background: 'var(--accent-soft) !important' },
  }),
  EditorView.lineWrapping,
];

interface Props {
  label: string;
  /** The editor starts over whenever this or the language changes. */
  firstText: string;
  language: Extension;
  /** Without it the text can only be read. */
  onChange?: (text: string) => void;
  onRun?: () => void;
}

export function CodeEditor({ label, firstText, language, onChange, onRun }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const changed = useEffectEvent((text: string) => onChange?.(text));
  const run = useEffectEvent(() => {
    onRun?.();
    return true;
  });
  const isReadOnly = !onChange;
  useEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: firstText,
      extensions: [
        basicSetup,
        look,
        language,
        EditorState.readOnly.of(isReadOnly),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        Prec.highest(keymap.of([{ key: 'Mod-Enter', run: () => run() }])),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
      ],
    });
    return () => view.destroy();
  }, [label, firstText, language, isReadOnly]);
  return (
    <section className={styles.pane}>
      <h2>{label}</h2>
      <div ref={parent} className={styles.editor} />
    </section>
  );
}
