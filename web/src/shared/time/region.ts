// The app's language says how things are called. The browser's region says how weeks and dates run.

interface WeekInfo {
  /** 1 for Monday, 7 for Sunday. */
  firstDay: number;
}

/** For browsers that know nothing of weeks: the larger regions whose week begins on Sunday. */
const SUNDAY_FIRST = ['US', 'CA', 'MX', 'BR', 'IL', 'IN', 'JP', 'KR', 'TW', 'HK', 'PH', 'ZA', 'PT', 'SA'];

/** 0 for Monday, as in `weekdayOf`. */
export function firstWeekday(tag = navigator.language) {
  const locale: Intl.Locale & { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(tag);
  const info = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (info) return info.firstDay - 1;
  return SUNDAY_FIRST.includes(locale.maximize().region ?? '') ? 6 : 0;
}

/** Whether 3/4 is the third of April. */
export const writesDayFirst = (tag = navigator.language) =>
  new Intl.DateTimeFormat(tag).formatToParts().find(({ type }) => type === 'day' || type === 'month')?.type === 'day';
