import { useState } from 'react';
import { useLanguage } from '@/shared/i18n';
import { useMe } from '@/shared/session';
import { nameDay, useToday } from '@/shared/time';
import { instantOf, type WallClock, wallClockAt } from '@/shared/time/wallClock';
import { Button } from '@/shared/ui/Button';
import { Input } from '@/shared/ui/Field';
import { Popup } from '@/shared/ui/picker/Popup';
import type { Opener } from '@/shared/ui/picker/PopupButton';
import type { Task } from '@/shared/work';
import { refuse } from '../limits';
import { useT } from '../locales';
import styles from './dates.module.css';
import { DayChooser } from './DayChooser';

const HOUR_MS = 3_600_000;

export function DueDatePopup({
  opener,
  day,
  onSave,
}: {
  opener: Opener;
  day: string | null;
  onSave: (day: string | null) => void;
}) {
  const t = useT();
  return (
    <Popup tall opener={opener} label={t('field.dueDate')}>
      <DayChooser
        opener={opener}
        label={t('field.dueDate')}
        day={day}
        clear={day ? t('date.none') : undefined}
        onChoose={(chosen) => {
          opener.close();
          if (chosen !== day) onSave(chosen);
        }}
      />
    </Popup>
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
  const { timeZone } = useMe();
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
