// For libraries that compute with a Date in the device's zone.
import { format } from 'date-fns';

/** Noon stays on the same day across a change of the clocks. */
export const noonOf = (day: string) => new Date(`${day}T12:00`);

export const dayOf = (date: Date) => format(date, 'yyyy-MM-dd');
