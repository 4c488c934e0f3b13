import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate, WidgetType } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { HIDDEN_TARGET } from '@/shared/offline/idLinks';
import styles from './editor.module.css';

/** Stands for a mention or a file, whose address nobody needs to read. */
class Chip extends WidgetType {
  constructor(readonly text: string) {
    super();
  }

  override eq(other: Chip) {
    return other.text === this.text;
  }

  toDOM() {
    return Object.assign(document.createElement('span'), { className: styles.chip, textContent: this.text });
  }
}

class Box extends WidgetType {
  constructor(readonly isTicked: boolean) {
    super();
  }

  override eq(other: Box) {
    return other.isTicked === this.isTicked;
  }

  toDOM(view: EditorView) {
    const box = Object.assign(document.createElement('span'), {
      className: styles.box,
      textContent: this.isTicked ? '☑' : '☐',
    });
    box.onmousedown = (event) => {
      event.preventDefault();
      const from = view.posAtDOM(box) + 1;
      view.dispatch({ changes: { from, to: from + 1, insert: this.isTicked ? ' ' : 'x' } });
    };
    return box;
  }
}

const widgets = new MatchDecorator({
  regexp: new RegExp(
    String.raw`!?\[((?:\\.|[^\]\\]){1,600})${HIDDEN_TARGET}|(?<=^\s*(?:[-*+]|\d+[.)]) )\[([ xX])\](?= )`,
    'g',
  ),
  decoration: ([, name, mark]) =>
    Decoration.replace({ widget: name ? new Chip(name.replace(/\\(.)/g, '$1')) : new Box(mark !== ' ') }),
});

const shownAsWidgets = ViewPlugin.define(
  (view) => ({
    ranges: widgets.createDeco(view),
    update(change: ViewUpdate) {
      this.ranges = widgets.updateDeco(change, this.ranges);
    },
  }),
  {
    decorations: ({ ranges }) => ranges,
    provide: (plugin) => EditorView.atomicRanges.of((view) => view.plugin(plugin)?.ranges ?? Decoration.none),
  },
);

export const look = [
  shownAsWidgets,
  EditorView.lineWrapping,
  EditorView.perLineTextDirection.of(true),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.heading, tags.strong], fontWeight: '600' },
      { tag: tags.emphasis, fontStyle: 'italic' },
      { tag: tags.strikethrough, textDecoration: 'line-through' },
      { tag: tags.monospace, fontFamily: 'monospace' },
      { tag: tags.url, color: 'var(--accent-text)' },
      { tag: [tags.processingInstruction, tags.quote], color: 'var(--muted)' },
    ]),
  ),
  EditorView.theme({
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { font: 'inherit', lineHeight: '1.6' },
    '.cm-content': { minHeight: 'var(--height)', padding: '6px 0', caretColor: 'var(--text)' },
    '.cm-line': { padding: '0 10px', unicodeBidi: 'plaintext' },
    '.cm-placeholder': { color: 'var(--muted)' },
    '.cm-tooltip': {
      overflow: 'hidden',
      border: '1px solid var(--border)',
      borderRadius: 'var(--radius)',
      background: 'var(--raised)',
      boxShadow: 'var(--shadow-large)',
    },
    '.cm-tooltip.cm-tooltip-autocomplete > ul': { maxWidth: 'min(420px, 88vw)', maxHeight: '16em', font: 'inherit' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '8px 10px' },
    '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--selected)', color: 'inherit' },
    '.cm-completionDetail': { color: 'var(--muted)', fontSize: 'var(--small)', fontStyle: 'normal' },
  }),
];
