import { type Frequency, ruleOf, WEEKDAYS_RULE } from '@/features/task/recurrence';
import type { Language } from '@/shared/i18n';
import { addDays, weekdayOf } from '@/shared/time/days';
import type { NewTask, Priority } from '@/shared/work';
import { DATE_SHAPES, resolveDay, WEEKDAY } from './dates';

type Fields = Omit<NewTask, 'name'>;

export interface Mark {
  start: number;
  text: string;
  fields: Fields;
}

export interface Context {
  today: string;
  language: Language;
  projects: { _id: string; name: string }[];
  /** What the user wants left as text. */
  dismissed: string[];
}

type Groups = Partial<Record<string, string>>;
type Rule = [pattern: string, read: (groups: Groups) => Fields | undefined];

const PRIORITIES: Record<string, Priority> = {
  urgent: 'urgent',
  high: 'high',
  medium: 'medium',
  low: 'low',
  dringend: 'urgent',
  hoch: 'high',
  mittel: 'medium',
  niedrig: 'low',
};

const UNITS: Record<Frequency, string> = {
  DAILY: 'days?|tage?',
  WEEKLY: 'weeks?|wochen?',
  MONTHLY: 'months?|monate?',
  YEARLY: 'years?|jahre?',
};

const EVERY = '(?:every|jede[ns]?|alle)';

const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** In the order in which they claim text. */
function rulesFor({ today, language, projects }: Context): Rule[] {
  const next = (weekday: number) => addDays(today, (weekday - weekdayOf(today) + 7) % 7);
  return [
    ...projects
      .toSorted((a, b) => b.name.length - a.name.length)
      .map(({ _id, name }): Rule => [`#${escape(name)}`, () => ({ projectId: _id })]),
    [String.raw`@(?<label>[\p{L}\p{M}\p{N}_/:-]{1,50})`, ({ label = '' }) => ({ labels: [label] })],
    ...Object.entries(PRIORITIES).map(([word, priority]): Rule => [`!${word}`, () => ({ priority })]),
    [`${EVERY} (?:weekday|workday|werktag)`, () => ({ recurrence: WEEKDAYS_RULE })],
    ...Object.values(WEEKDAY).flatMap((names) =>
      names
        .split('|')
        .map((name, weekday): Rule => [
          `${EVERY} ${name}`,
          () => ({ recurrence: ruleOf('WEEKLY'), dueDate: next(weekday) }),
        ]),
    ),
    ...Object.entries(UNITS).map(([frequency, unit]): Rule => [
      String.raw`${EVERY} (?:(?<count>[1-9]\d{0,2}|other) )?(?:${unit})`,
      ({ count = '1' }) => ({ recurrence: ruleOf(frequency as Frequency, Number(count) || 2) }),
    ]),
    ...[...new Set([language, 'en'] as const)].map((spoken): Rule => [
      DATE_SHAPES[spoken],
      ({ date = '' }) => {
        const dueDate = resolveDay(date, spoken, today);
        return dueDate ? { dueDate } : undefined;
      },
    ]),
  ];
}

function findMarks(text: string, context: Context) {
  const marks: Mark[] = [];
  let unclaimed = text;
  for (const [pattern, read] of rulesFor(context)) {
    for (const { 0: found, index: start, groups } of unclaimed.matchAll(
      new RegExp(String.raw`(?<!\S)(?:${pattern})(?!\S)`, 'giu'),
    )) {
      const fields = read(groups ?? {});
      if (!fields) continue;
      // Blanked out with a marker's first sign, so that a date before it still counts as being at the end.
      unclaimed = unclaimed.slice(0, start) + '!'.repeat(found.length) + unclaimed.slice(start + found.length);
      const isSecond = !fields.labels && marks.some((mark) => Object.keys(fields).some((name) => name in mark.fields));
      if (!isSecond && !context.dismissed.includes(found)) marks.push({ start, text: found, fields });
    }
  }
  return marks.sort((a, b) => a.start - b.start);
}

/** Reads `Pay rent tomorrow #Home @bills !high every month`. */
export function parse(text: string, context: Context): { task: NewTask; marks: Mark[] } {
  const marks = findMarks(text, context);
  const name = marks
    .reduceRight(
      (rest, mark) => rest.slice(0, mark.start) + rest.slice(mark.start + mark.text.length).trimStart(),
      text,
    )
    .trim();
  // A title that consists of markers alone, such as "Tomorrow", is a title.
  if (!name) return { task: { name: text.trim() }, marks: [] };

  const task = marks.reduce<NewTask>((task, { fields }) => ({ ...task, ...fields }), { name });
  if (task.labels) task.labels = [...new Set(marks.flatMap(({ fields }) => fields.labels ?? []))];
  if (task.recurrence) task.dueDate ??= context.today;
  return { task, marks };
}
