import { useState } from 'react';
import { useLanguage } from '@/shared/i18n';
import { formatTime, nameDay, useTimeZone, useToday } from '@/shared/time';
import { resolveTime } from '@/shared/time/phrases';
import { instantOf, type WallClock, wallClockAt } from '@/shared/time/wallClock';
import { Button } from '@/shared/ui/Button';
import { Input } from '@/shared/ui/Field';
import ChoicePopup from '@/shared/ui/picker/ChoicePopup';
import { Popup } from '@/shared/ui/picker/Popup';
import type { Opener } from '@/shared/ui/picker/PopupButton';
import type { Task } from '@/shared/work';
import { refuse } from '../limits';
import { useT } from '../locales';
import styles from './dates.module.css';
import { DayChooser } from './DayChooser';

const HOUR_MS = 3_600_000;

/** Without `day`, it is for several tasks, whose days differ. */
export function DayPopup({
  opener,
  label,
  day,
  onSave,
}: {
  opener: Opener;
  label: string;
  day?: string | null;
  onSave: (day: string | null) => void;
}) {
  const t = useT();
  return (
    <Popup tall opener={opener} label={label}>
      <DayChooser
        opener={opener}
        label={label}
        day={day ?? null}
        clear={day === null ? undefined : t('date.none')}
        onChoose={(chosen) => {
          opener.close();
          if (chosen !== day) onSave(chosen);
        }}
      />
    </Popup>
  );
}

const USUAL_TIMES = ['09:00', '12:00', '15:00', '17:00'];

/** A time can be typed, as 5pm or 17:30, or taken from the usual ones. */
export function TimePopup({
  opener,
  time,
  onSave,
}: {
  opener: Opener;
  time: string | null;
  onSave: (time: string | null) => void;
}) {
  const t = useT();
  const language = useLanguage();
  const choiceOf = (value: string) => ({ value, label: formatTime(value, language) });
  function choiceFor(typed: string) {
    const value = resolveTime(/^\d\d?$/.test(typed) ? `${typed}:00` : typed, language) ?? resolveTime(typed, 'en');
    return value ? choiceOf(value) : undefined;
  }
  return (
    <ChoicePopup
      opener={opener}
      label={t('field.dueTime')}
      hint={t('date.typeTime')}
      value={time ?? ''}
      choices={[
        { value: '', label: t('date.allDay') },
        ...[...new Set(USUAL_TIMES.concat(time ?? []))].sort().map(choiceOf),
      ]}
      choiceFor={choiceFor}
      onChoose={(chosen) => onSave(chosen || null)}
    />
  );
}

/** Nine in the morning, or a full hour that is still to come if that has passed. */
function suggestion(day: string, timeZone: string): WallClock {
  const morning = { day, time: '09:00' };
  if (instantOf(morning, timeZone) > Date.now()) return morning;
  return wallClockAt(Math.ceil(Date.now() / HOUR_MS) * HOUR_MS, timeZone);
}

/** Nothing is saved until both day and time stand, since a reminder in the past is mailed at once. */
export function ReminderPopup({
  opener,
  task,
  onSave,
}: {
  opener: Opener;
  task: Task;
  onSave: (instant: number | null) => void;
}) {
  const t = useT();
  const timeZone = useTimeZone();
  const today = useToday();
  const language = useLanguage();
  const [changes, setChanges] = useState<Partial<WallClock>>();
  const [start] = useState(() => (task.remindAt === null ? undefined : wallClockAt(task.remindAt, timeZone)));
  const { day, time } = { ...(start ?? suggestion(changes?.day ?? task.dueDate ?? today, timeZone)), ...changes };

  function save(instant: number | null) {
    // Without a time, the instant is no number.
    if (instant !== null && !(instant > Date.now())) return refuse(t('date.passed'));
    opener.close();
    if (instant !== task.remindAt) onSave(instant);
  }
  const confirm = () => save(instantOf({ day, time }, timeZone));

  return (
    <Popup tall opener={opener} label={t('field.remindAt')} onLeave={changes && confirm}>
      <DayChooser
        opener={opener}
        label={t('field.remindAt')}
        day={day}
        clear={start && t('date.noReminder')}
        onChoose={(day) => (day ? setChanges({ ...changes, day }) : save(null))}
      />
      <form
        className={styles.time}
        onSubmit={(event) => {
          event.preventDefault();
          confirm();
        }}
      >
        <span>{nameDay(day, today, language)}</span>
        <Input
          type="time"
          required
          aria-label={t('date.time')}
          value={time}
          onChange={({ target }) => setChanges({ ...changes, time: target.value })}
        />
        <Button type="submit" variant="primary">
          {t('date.set')}
        </Button>
      </form>
    </Popup>
  );
}
