import type { CompletionContext, CompletionSource } from '@codemirror/autocomplete';
import { findTasks, type Member, type Task } from '@/shared/work';
import { asLinkText } from './commands';

const MOST_TASKS = 8;

/** On top of the 100 ms that the editor waits before it asks for any suggestions. */
const SEARCH_AFTER_MS = 150;

/** What has been typed after the sign, unless that stands inside a word such as an address. */
function typedAfter(sign: string, { state, pos }: CompletionContext) {
  const before = state.sliceDoc(Math.max(state.doc.lineAt(pos).from, pos - 60), pos);
  const [, text] = new RegExp(`(?:^|[\\s(])${sign}([\\p{L}\\p{M}\\p{N}._-]*)$`, 'u').exec(before) ?? [];
  return text === undefined ? undefined : { text, from: pos - text.length - 1 };
}

const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const people =
  (readers: () => Member[]): CompletionSource =>
  (context) => {
    const typed = typedAfter('@', context);
    if (!typed) return null;
    const options = readers()
      .filter(({ name, email }) => folded(`${name} ${email}`).includes(folded(typed.text)))
      .map(({ _id, name, email }) => ({ label: name, detail: email, apply: `[@${asLinkText(name)}](user:${_id}) ` }));
    return { from: typed.from, options, filter: false };
  };

/** At first the newest tasks beside this one, and then those that a search finds. */
export const tasks =
  ({ _id, projectId }: Task): CompletionSource =>
  async (context) => {
    const typed = typedAfter('#', context);
    if (!typed) return null;
    await new Promise<void>((resolve) => {
      context.addEventListener('abort', resolve, { onDocChange: true });
      setTimeout(resolve, SEARCH_AFTER_MS);
    });
    if (context.aborted) return null;
    const search = /^\d+$/.test(typed.text) ? `#${typed.text}` : typed.text;
    const found = await findTasks(search ? { search } : projectId ? { projectId } : { inInbox: true });
    const options = found
      .filter((other) => other._id !== _id && other.number > 0)
      .slice(0, MOST_TASKS)
      .map(({ name, number }) => ({ label: name, detail: `#${number}`, apply: `#${number} ` }));
    return { from: typed.from, options, filter: false };
  };
