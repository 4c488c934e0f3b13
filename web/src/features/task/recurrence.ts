import { addDays, weekdayOf } from '@/shared/time/days';
import { useT } from './locales';

export const FREQUENCIES = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;
export type Frequency = (typeof FREQUENCIES)[number];

export const WEEKDAYS_RULE = 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR';

export const ruleOf = (frequency: Frequency, interval = 1) =>
  `FREQ=${frequency}${interval > 1 ? `;INTERVAL=${interval}` : ''}`;

/** The first day from this one on that the rule allows. */
export const firstDayOf = (rule: string, day: string) =>
  rule === WEEKDAYS_RULE && weekdayOf(day) > 4 ? addDays(day, 7 - weekdayOf(day)) : day;

/** Reads the rules that `ruleOf` writes. The API accepts many more. */
export function readRule(rule: string | null) {
  const [, name, interval = 1] = /^FREQ=(\w+)(?:;INTERVAL=(\d+))?$/.exec(rule ?? '') ?? [];
  const frequency = FREQUENCIES.find((known) => known === name);
  return frequency && { frequency, interval: Number(interval) };
}

export function useNameRule() {
  const t = useT();
  return (rule: string) => {
    const simple = readRule(rule);
    if (simple) return t(`repeat.${simple.frequency}`, { count: simple.interval });
    return rule === WEEKDAYS_RULE ? t('repeat.weekdays') : rule;
  };
}
