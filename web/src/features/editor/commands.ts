import { startCompletion } from '@codemirror/autocomplete';
import { EditorSelection } from '@codemirror/state';
import type { Command, EditorView } from '@codemirror/view';
import { isImage } from '@/shared/offline/images';
import { attachFile } from '@/shared/work';

/** Keeps a name from ending its link or formatting it. */
export const asLinkText = (name: string) => name.replace(/[\\[\]*_`<~&]/g, '\\$&');

/** Puts the mark on both sides of the selection, or takes it away. */
export const toggleAround =
  (mark: string): Command =>
  (view) => {
    const { state } = view;
    const { from, to } = state.selection.main;
    const { length } = mark;
    const isMarked =
      state.sliceDoc(Math.max(0, from - length), from) === mark && state.sliceDoc(to, to + length) === mark;
    const shift = isMarked ? -length : length;
    view.dispatch({
      changes: isMarked
        ? [
            { from: from - length, to: from },
            { from: to, to: to + length },
          ]
        : [
            { from, insert: mark },
            { from: to, insert: mark },
          ],
      selection: EditorSelection.range(from + shift, to + shift),
    });
    return true;
  };

/** Makes each selected line an item with this beginning, or a plain line again if all of them are. */
export const toggleList =
  (beginning: string): Command =>
  (view) => {
    const { doc, selection } = view.state;
    const first = doc.lineAt(selection.main.from).number;
    const lines = Array.from({ length: doc.lineAt(selection.main.to).number - first + 1 }, (_, index) => {
      const { from, text } = doc.line(first + index);
      const [, indent = '', present = ''] = /^(\s*)([-*+] (?:\[[ xX]\] )?)?/.exec(text) ?? [];
      return { from: from + indent.length, to: from + indent.length + present.length };
    });
    const insert = lines.every(({ from, to }) => to - from === beginning.length) ? '' : beginning;
    const changes = view.state.changes(lines.map((line) => ({ ...line, insert })));
    view.dispatch({ changes, selection: selection.main.map(changes, 1) });
    return true;
  };

/** The address is left selected, to be typed or pasted over. */
export const insertLink: Command = (view) => {
  const { from, to } = view.state.selection.main;
  view.dispatch({
    changes: [
      { from, insert: '[' },
      { from: to, insert: '](https://)' },
    ],
    selection: from === to ? { anchor: from + 1 } : { anchor: to + 3, head: to + 11 },
  });
  return true;
};

export const suggestAfter =
  (sign: '@' | '#'): Command =>
  (view) => {
    const { from } = view.state.selection.main;
    const space = view.state.sliceDoc(Math.max(0, from - 1), from).trim() ? ' ' : '';
    view.dispatch(view.state.replaceSelection(space + sign));
    return startCompletion(view);
  };

/** Attaches the files to the task, and refers to them in the text. */
export function insertFiles(view: EditorView, taskId: string, files: File[], from = view.state.selection.main.to) {
  if (files.length === 0) return;
  const links = files.map(
    (file) => `${isImage(file.type) ? '!' : ''}[${asLinkText(file.name)}](/attachments/${attachFile(taskId, file)})`,
  );
  const insert = `${from > view.state.doc.lineAt(from).from ? '\n' : ''}${links.join('\n')}\n`;
  view.dispatch({ changes: { from, insert }, selection: { anchor: from + insert.length } });
}
