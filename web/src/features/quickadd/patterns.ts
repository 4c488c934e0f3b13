// What in a line could be more than text. Whether it is, and so leaves the title, is for certainty.ts to say.
import { asKnown } from '@/features/task/labels';
import { type Frequency, ruleOf, WEEKDAYS_RULE } from '@/features/task/recurrence';
import type { Language } from '@/shared/i18n';
import { addDays, weekdayOf } from '@/shared/time/days';
import { resolveDay, resolveTime } from '@/shared/time/phrases';
import type { NewTask, Priority } from '@/shared/work';

export type Fields = Omit<NewTask, 'name'>;

export interface Candidate {
  start: number;
  text: string;
  fields: Fields;
}

export interface Vocabulary {
  today: string;
  language: Language;
  projects: { _id: string; name: string }[];
  members: { _id: string; name: string; email: string }[];
  myId: string;
  labels: string[];
}

type Pattern = [source: string, read: (groups: Partial<Record<string, string>>) => Fields | undefined];

const MONTH = {
  en: 'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?',
  de: 'januar|februar|märz|april|mai|juni|juli|august|september|oktober|november|dezember',
};

export const WEEKDAY = {
  en: 'monday|tuesday|wednesday|thursday|friday|saturday|sunday',
  de: 'montag|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag',
};

/** Left to itself, chrono finds dates in "May report", "sun cream" and "1/2 cup". It only says which day these mean. */
const DATE_SHAPES: Record<Language, string> = {
  en: [
    String.raw`(?:(?:due (?:on |by )?|on |by ))?(?<date>today|tonight|tomorrow|in (?:\d{1,3}|an?) (?:day|week|month|year)s?`,
    String.raw`next (?:week|month|year)|(?:this |next )?(?:${WEEKDAY.en})|\d{4}-\d\d-\d\d`,
    String.raw`(?:\d{1,2}(?:st|nd|rd|th)? (?:${MONTH.en})|(?:${MONTH.en}) \d{1,2}(?:st|nd|rd|th)?)(?:,? \d{4})?)`,
  ].join('|'),
  de: [
    String.raw`(?:fällig (?:am |bis )?|am |bis (?:zum )?)?(?<date>heute|(?<!guten |am |heute |jeden )morgen|übermorgen`,
    String.raw`in (?:\d{1,3}|eine[mr]) (?:tag(?:en)?|wochen?|monat(?:en)?|jahr(?:en)?)|nächste[ns]? (?:woche|monat|jahr|${WEEKDAY.de})`,
    String.raw`${WEEKDAY.de}|\d{1,2}\. (?:${MONTH.de})(?: \d{4})?|\d{1,2}\.\d{1,2}\.\d{4})`,
  ].join('|'),
};

/** Only after a day. A bare number is no time. */
const TIME_SHAPES: Record<Language, string> = {
  en: String.raw`(?: (?:at )?(?<time>\d\d?(?::\d\d)? ?[ap]m|\d\d?:\d\d))?`,
  de: String.raw`(?: (?:um )?(?<time>\d\d?(?::\d\d)? uhr|\d\d?:\d\d))?`,
};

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

/** A sign and a name, the longest first. A name that could mean two things means none. */
function named(sign: string, names: (readonly [name: string, id: string])[], fieldsOf: (id: string) => Fields) {
  const ids = new Map<string, string | null>();
  for (const [name, id] of names) {
    const key = name.toLowerCase();
    ids.set(key, !ids.has(key) || ids.get(key) === id ? id : null);
  }
  return [...ids]
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([name, id]): Pattern[] => (id ? [[escape(sign + name), () => fieldsOf(id)]] : []));
}

/** In the order in which they claim text. */
function patternsFor({ today, language, projects, members, myId, labels }: Vocabulary): Pattern[] {
  const next = (weekday: number) => addDays(today, (weekday - weekdayOf(today) + 7) % 7);
  const people = members.flatMap(({ _id, name, email }) =>
    [name, name.replace(/\s.*/, ''), email, email.replace(/@.*/, '')].map((spelling) => [spelling, _id] as const),
  );
  return [
    ...named(
      '#',
      projects.map(({ _id, name }) => [name, _id]),
      (projectId) => ({ projectId }),
    ),
    ...named('+', [...people, ['me', myId], ['ich', myId]], (id) => ({ assigneeIds: [id] })),
    [
      String.raw`@(?<label>[\p{L}\p{M}\p{N}_/:-]{1,50})`,
      ({ label = '' }) => ({ labels: [asKnown(label, labels) ?? label] }),
    ],
    ...Object.entries(PRIORITIES).map(([word, priority]): Pattern => [`!${word}`, () => ({ priority })]),
    [`${EVERY} (?:weekday|workday|werktag)`, () => ({ recurrence: WEEKDAYS_RULE })],
    ...Object.values(WEEKDAY).flatMap((names) =>
      names
        .split('|')
        .map((name, weekday): Pattern => [
          `${EVERY} ${name}`,
          () => ({ recurrence: ruleOf('WEEKLY'), dueDate: next(weekday) }),
        ]),
    ),
    ...Object.entries(UNITS).map(([frequency, unit]): Pattern => [
      String.raw`${EVERY} (?:(?<count>[1-9]\d{0,2}|other) )?(?:${unit})`,
      ({ count = '1' }) => ({ recurrence: ruleOf(frequency as Frequency, Number(count) || 2) }),
    ]),
    ...[...new Set([language, 'en'] as const)].map((spoken): Pattern => [
      DATE_SHAPES[spoken] + TIME_SHAPES[spoken],
      ({ date = '', time }) => {
        const dueDate = resolveDay(date, spoken, today);
        const dueTime = time && resolveTime(time, spoken);
        if (!dueDate || (time && !dueTime)) return undefined;
        return dueTime ? { dueDate, dueTime } : { dueDate };
      },
    ]),
  ];
}

/** In the order of the line. None overlaps another. */
export function findCandidates(line: string, vocabulary: Vocabulary) {
  const candidates: Candidate[] = [];
  let unclaimed = line;
  for (const [source, read] of patternsFor(vocabulary)) {
    const wholeWords = new RegExp(String.raw`(?<!\S)(?:${source})(?!\S)`, 'giu');
    for (const { 0: text, index: start, groups } of unclaimed.matchAll(wholeWords)) {
      const fields = read(groups ?? {});
      if (!fields) continue;
      unclaimed = unclaimed.slice(0, start) + '_'.repeat(text.length) + unclaimed.slice(start + text.length);
      candidates.push({ start, text, fields });
    }
  }
  return candidates.sort((a, b) => a.start - b.start);
}
