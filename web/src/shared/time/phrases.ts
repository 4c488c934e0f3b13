import * as german from 'chrono-node/de';
import * as english from 'chrono-node/en';
import type { Language } from '@/shared/i18n';
import { dayOf, noonOf } from './deviceDates';

/** The next day that the whole phrase can mean, or nothing if there is no such day. */
export function resolveDay(phrase: string, language: Language, today: string, isDayFirst = false) {
  const parser = language === 'de' ? german : isDayFirst ? english.GB : english;
  function seenFrom(day: string) {
    const [result] = parser.parse(phrase, noonOf(day), { forwardDate: true });
    return result?.text.length === phrase.length ? result.date() : undefined;
  }

  const date = seenFrom(today);
  if (!date) return undefined;
  // The parser counts a month from 31 January on into March. From the 28th it cannot overshoot.
  const fromThe28th =
    /month|monat|year|jahr/i.test(phrase) && today.slice(-2) > '28' && seenFrom(`${today.slice(0, -2)}28`);
  if (fromThe28th && fromThe28th.getDate() === 28 && fromThe28th.getMonth() !== date.getMonth()) date.setDate(0);
  return dayOf(date);
}

/** A time such as 17:30, or nothing if the whole phrase is none. */
export function resolveTime(phrase: string, language: Language) {
  const [result] = (language === 'de' ? german : english).parse(phrase);
  if (result?.text.length !== phrase.length || !result.start.isCertain('hour')) return undefined;
  return (['hour', 'minute'] as const).map((unit) => String(result.start.get(unit)).padStart(2, '0')).join(':');
}
