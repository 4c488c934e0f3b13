// A day is text such as 2027-01-31. It is computed with as midnight UTC, so that no time zone can shift it.

const midnight = (day: string) => new Date(`${day}T00:00Z`);

export const addDays = (day: string, days: number) =>
  new Date(midnight(day).getTime() + days * 86_400_000).toISOString().slice(0, 10);

export const daysBetween = (from: string, to: string) =>
  (midnight(to).getTime() - midnight(from).getTime()) / 86_400_000;

/** 0 for Monday. */
export const weekdayOf = (day: string) => (midnight(day).getUTCDay() + 6) % 7;

const formats = new Map<string, Intl.DateTimeFormat>();

/** Building a format costs a hundred times more than using one, and every card has a date. */
export function dateFormat(locale: string, options: Intl.DateTimeFormatOptions) {
  const key = JSON.stringify([locale, options]);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, options);
  formats.set(key, format);
  return format;
}

export function dayIn(timeZone: string, instant = Date.now()) {
  const parts = dateFormat('en', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' }).formatToParts(
    instant,
  );
  return ['year', 'month', 'day'].map((type) => parts.find((part) => part.type === type)?.value).join('-');
}

export const formatDay = (day: string, locale: string, options: Intl.DateTimeFormatOptions) =>
  dateFormat(locale, { ...options, timeZone: 'UTC' }).format(midnight(day));

/** "Tomorrow" for a day next to today, and else the date, with its year only if that is another. */
export function nameDay(day: string, today: string, locale: string) {
  const offset = [-1, 0, 1].find((days) => addDays(today, days) === day);
  if (offset === undefined) {
    return formatDay(day, locale, {
      month: 'short',
      day: 'numeric',
      year: day.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric',
    });
  }
  const word = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(offset, 'day');
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** A time such as 17:30 as the language writes it. */
export const formatTime = (time: string, locale: string) =>
  dateFormat(locale, { timeStyle: 'short', timeZone: 'UTC' }).format(new Date(`2000-01-01T${time}Z`));

/** The server knows zones that this browser may not, such as those that are newer than it. */
export function isKnownZone(timeZone: string) {
  try {
    dateFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

/** The zone's distance from UTC around that day, such as GMT+1, or its name if the browser cannot tell. */
export const offsetOf = (timeZone: string, day: string) =>
  isKnownZone(timeZone)
    ? dateFormat('en', { timeZone, timeZoneName: 'shortOffset' })
        .formatToParts(new Date(`${day}T12:00Z`))
        .find(({ type }) => type === 'timeZoneName')?.value
    : timeZone;
