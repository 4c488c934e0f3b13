import * as german from 'chrono-node/de';
import * as english from 'chrono-node/en';
import { format } from 'date-fns';
import type { Language } from '@/shared/i18n';

const MONTH = {
  en: 'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?',
  de: 'januar|februar|märz|april|mai|juni|juli|august|september|oktober|november|dezember',
};

export const WEEKDAY = {
  en: 'monday|tuesday|wednesday|thursday|friday|saturday|sunday',
  de: 'montag|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag',
};

/** Nothing but other markers follows. */
const AT_THE_END = String.raw`(?=\s*$|\s+(?:[#@!]|every\s|jede[ns]?\s|alle\s))`;

/**
 * Left to itself, chrono finds dates in "May report", "sun cream" and "1/2 cup". These are the shapes that people mean
 * as a date; chrono then says which. A word that also occurs in titles counts only at the end or after a preposition.
 */
export const DATE_SHAPES: Record<Language, string> = {
  en: [
    String.raw`(?:(?:on|by|due) )?(?<date>tomorrow|in (?:\d{1,3}|an?) (?:day|week|month|year)s?|next (?:week|month|year|${WEEKDAY.en})`,
    String.raw`(?:\d{1,2}(?:st|nd|rd|th)? (?:${MONTH.en})|(?:${MONTH.en}) \d{1,2}(?:st|nd|rd|th)?)(?:,? \d{4})?|\d{4}-\d\d-\d\d`,
    String.raw`(?<=\b(?:on|by|due) )(?:today|${WEEKDAY.en})|(?:today|tonight|(?:this )?(?:${WEEKDAY.en}))${AT_THE_END})`,
  ].join('|'),
  de: [
    String.raw`(?:(?:am|bis) )?(?<date>(?<!guten |am |heute |jeden )morgen|übermorgen|in (?:\d{1,3}|eine[mr]) (?:tag(?:en)?|wochen?|monat(?:en)?|jahr(?:en)?)`,
    String.raw`nächste[ns]? (?:woche|monat|jahr|${WEEKDAY.de})|\d{1,2}\. (?:${MONTH.de})(?: \d{4})?|\d{1,2}\.\d{1,2}\.\d{4}`,
    String.raw`(?<=\b(?:am|bis) )(?:heute|${WEEKDAY.de})|(?:heute|${WEEKDAY.de})${AT_THE_END})`,
  ].join('|'),
};

/** The next day that the phrase can mean, or nothing if there is no such day. */
export function resolveDay(phrase: string, language: Language, today: string) {
  // Chrono computes in the device's zone. Noon stays on the same day across a change of the clocks.
  const [result] = { en: english, de: german }[language].parse(phrase, new Date(`${today}T12:00`), {
    forwardDate: true,
  });
  return result?.text.length === phrase.length ? format(result.date(), 'yyyy-MM-dd') : undefined;
}
