import { firstDayOf } from '@/features/task/recurrence';
import type { NewTask } from '@/shared/work';
import { isMeantAnywhere, isMeantAtTheEnd } from './certainty';
import { type Candidate, findCandidates, type Vocabulary } from './patterns';

export interface Context extends Vocabulary {
  /** The user's word on a text: that it is only text, or that its meaning counts although it stays in the name. */
  decisions: Partial<Record<string, 'dismissed' | 'accepted'>>;
  /** Where a series begins if no date is typed. Today, by default. */
  startDay?: string | null;
}

export interface Mark extends Candidate {
  /** Taken out of the name, or kept in it and either accepted or only offered. */
  state: 'taken' | 'accepted' | 'offered';
}

const clash = (a: Candidate, b: Candidate) =>
  !a.fields.labels && !a.fields.assigneeIds && Object.keys(a.fields).some((name) => name in b.fields);

function findMarks(line: string, context: Context) {
  const marks: Mark[] = [];
  const inForce = (candidate: Candidate) => marks.some((mark) => mark.state !== 'offered' && clash(candidate, mark));
  // Where the run of markers begins with which the line ends.
  let end = line.trimEnd().length;
  for (const candidate of findCandidates(line, context).reverse()) {
    const { start, text } = candidate;
    const decision = context.decisions[text];
    const isLast = start + text.length === end;
    const isMeant = isMeantAnywhere(candidate, context) || (isLast && isMeantAtTheEnd(candidate, line, context));
    if (isLast && isMeant) end = line.slice(0, start).trimEnd().length;
    if (decision === 'dismissed' || inForce(candidate)) continue;
    marks.unshift({ ...candidate, state: isMeant ? 'taken' : (decision ?? 'offered') });
  }
  return marks.filter((mark) => mark.state !== 'offered' || !inForce(mark));
}

/** Reads `Pay rent tomorrow 5pm #Home @bills +Ann !high every month`. */
export function parse(line: string, context: Context): { task: NewTask; marks: Mark[] } {
  const marks = findMarks(line, context);
  const name = marks
    .filter(({ state }) => state === 'taken')
    .reduceRight((rest, { start, text }) => rest.slice(0, start) + rest.slice(start + text.length).trimStart(), line)
    .trim();
  // A title that consists of markers alone, such as "tomorrow", is a title.
  if (!name) return { task: { name: line.trim() }, marks: [] };

  const meant = marks.filter(({ state }) => state !== 'offered').map(({ fields }) => fields);
  const task = meant.reduce<NewTask>((task, fields) => ({ ...task, ...fields }), { name });
  if (task.labels) task.labels = [...new Set(meant.flatMap(({ labels }) => labels ?? []))];
  if (task.assigneeIds) task.assigneeIds = [...new Set(meant.flatMap(({ assigneeIds }) => assigneeIds ?? []))];
  if (task.recurrence) task.dueDate = firstDayOf(task.recurrence, task.dueDate ?? context.startDay ?? context.today);
  return { task, marks };
}
