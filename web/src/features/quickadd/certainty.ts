// Words leave a title only when they can hardly be part of it. In doubt they stay, and their meaning is offered.
import { daysBetween } from '@/shared/time/days';
import { type Candidate, type Vocabulary, WEEKDAY } from './patterns';

const anyOf = (words: string) => String.raw`(?<!\p{L})(?:${words})(?!\p{L})`;

const LINKS =
  'for|of|from|with|like|in|into|at|over|against|about|until|till|to|than|before|after|since|through|and|or|the|as|vs|für|mit|wie|gegen|von|vom|über|ab|auf|vor|nach|seit|zu|zum|zur|und|oder|als|die|der|das|den|dem';

/** With one of these the title tells of something, and a date in it belongs to that: "Ask if the shop opens tomorrow". */
const CLAUSE = new RegExp(
  String.raw`[,:?"„“]|${anyOf('that|whether|if|who|what|which|why|when|how|is|are|was|were|will|be|not|ob|dass|wer|warum|wann|wie|ist|sind|war|wird|nicht')}`,
  'iu',
);
const HAS_LINK = new RegExp(anyOf(LINKS), 'iu');
/** The date completes the word before it: "Slides for tomorrow", "Plan next week". */
const AWAITS_A_DATE = new RegExp(
  String.raw`${anyOf(`${LINKS}|plan|prepare|review|schedule|organi[sz]e|due|planung`)}\s*$`,
  'iu',
);

/** "Montag bis Freitag" is a span of days, and no deadline. */
const ENDS_A_SPAN = new RegExp(String.raw`${anyOf(WEEKDAY.de)}\s*$`, 'iu');

const DEADLINE = /^(?:due|by|fällig|bis) /i;
const ON_A_DAY = /^(?:on|am) /i;
/** In lower case, since "USA Today" and "Edge of Tomorrow" are names. */
const SOON = /^(?:today|tonight|tomorrow|heute|morgen|übermorgen|(?:this|next|nächste[ns]?) .+)$/;

/** "The outage on Dec 15", typed on the 19th, does not mean next year. */
const FURTHEST_WITHOUT_A_YEAR = 270;

function isMeantAsDueDate({ text, fields }: Candidate, before: string, hasMarksAfter: boolean, today: string) {
  const daysAhead = daysBetween(today, fields.dueDate ?? today);
  if (daysAhead < 0 || AWAITS_A_DATE.test(before) || ENDS_A_SPAN.test(before)) return false;
  if (DEADLINE.test(text) || SOON.test(text)) return true;
  if (daysAhead > FURTHEST_WITHOUT_A_YEAR && !/\d{4}/.test(text)) return false;
  if (fields.dueTime) return true;
  if (ON_A_DAY.test(text)) return !HAS_LINK.test(before);
  // "Backup 2027-01-31" and "Spanish in 30 days" are titles, unless the user is plainly typing markers.
  return hasMarksAfter && /\d/.test(text);
}

/** For a candidate after which there is nothing but other markers. */
export function isMeantAtTheEnd(candidate: Candidate, line: string, { today, labels }: Vocabulary) {
  const { start, text, fields } = candidate;
  const before = line.slice(0, start);
  if (fields.labels)
    return labels.includes(fields.labels[0] ?? '') || !(text.includes('/') || AWAITS_A_DATE.test(before));
  if (!fields.dueDate && !fields.recurrence) return true;
  if (CLAUSE.test(before)) return false;
  if (fields.recurrence) return !AWAITS_A_DATE.test(before);
  return isMeantAsDueDate(candidate, before, line.slice(start + text.length).trim() !== '', today);
}

/** A sign before a name that the team uses is a marker wherever it stands. */
export const isMeantAnywhere = ({ fields }: Candidate, { labels }: Vocabulary) =>
  fields.labels ? labels.includes(fields.labels[0] ?? '') : !fields.dueDate && !fields.recurrence;
