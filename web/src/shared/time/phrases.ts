import * as german from 'chrono-node/de';
import * as english from 'chrono-node/en';
import { format } from 'date-fns';
import type { Language } from '@/shared/i18n';

/** The next day that the whole phrase can mean, or nothing if there is no such day. */
export function resolveDay(phrase: string, language: Language, today: string, isDayFirst = false) {
  const parser = language === 'de' ? german : isDayFirst ? english.GB : english;
  // Chrono computes in the device's zone. Noon stays on the same day across a change of the clocks.
  const [result] = parser.parse(phrase, new Date(`${today}T12:00`), { forwardDate: true });
  return result?.text.length === phrase.length ? format(result.date(), 'yyyy-MM-dd') : undefined;
}
