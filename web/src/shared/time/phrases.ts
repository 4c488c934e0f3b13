import * as german from 'chrono-node/de';
import * as english from 'chrono-node/en';
import type { Language } from '@/shared/i18n';
import { dayOf, noonOf } from './deviceDates';

/** The next day that the whole phrase can mean, or nothing if there is no such day. */
export function resolveDay(phrase: string, language: Language, today: string, isDayFirst = false) {
  const parser = language === 'de' ? german : isDayFirst ? english.GB : english;
  const [result] = parser.parse(phrase, noonOf(today), { forwardDate: true });
  return result?.text.length === phrase.length ? dayOf(result.date()) : undefined;
}

/** A time such as 17:30, or nothing if the whole phrase is none. */
export function resolveTime(phrase: string, language: Language) {
  const [result] = (language === 'de' ? german : english).parse(phrase);
  if (result?.text.length !== phrase.length || !result.start.isCertain('hour')) return undefined;
  return (['hour', 'minute'] as const).map((unit) => String(result.start.get(unit)).padStart(2, '0')).join(':');
}
