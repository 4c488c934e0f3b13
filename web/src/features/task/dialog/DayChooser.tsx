import { useState } from 'react';
import { DayPicker, type DayPickerProps } from 'react-day-picker';
import { de } from 'react-day-picker/locale/de';
import 'react-day-picker/style.css';
import { useLanguage } from '@/shared/i18n';
import { addDays, formatDay, useToday } from '@/shared/time';
import { dayOf, noonOf } from '@/shared/time/deviceDates';
import { resolveDay } from '@/shared/time/phrases';
import { firstWeekday, writesDayFirst } from '@/shared/time/region';
import { ChoiceList } from '@/shared/ui/picker/ChoiceList';
import type { Opener } from '@/shared/ui/picker/PopupButton';
import { useT } from '../locales';
import styles from './dates.module.css';

interface Props {
  opener: Opener;
  label: string;
  day: string | null;
  /** Given, there is a choice of this name for no day. */
  clear?: string;
  onChoose: (day: string | null) => void;
}

/** A day can be typed, taken from the usual ones, or picked in a month. */
export function DayChooser({ opener, label, day, clear, onChoose }: Props) {
  const t = useT();
  const today = useToday();
  const language = useLanguage();
  const [browsed, setBrowsed] = useState<{ from: string | null; month: Date }>();

  const usual = (['today', 'tomorrow', 'nextWeek'] as const).map((name) => {
    const value = addDays(today, { today: 0, tomorrow: 1, nextWeek: 7 }[name]);
    return {
      value,
      label: t(`date.${name}`),
      detail: formatDay(value, language, { weekday: 'short', month: 'short', day: 'numeric' }),
    };
  });

  function choiceFor(typed: string) {
    const value =
      resolveDay(typed, language, today, writesDayFirst()) ?? resolveDay(typed, 'en', today, writesDayFirst());
    return value && /^[12]\d{3}-/.test(value)
      ? { value, label: formatDay(value, language, { dateStyle: 'full' }) }
      : undefined;
  }

  return (
    <>
      <ChoiceList
        label={label}
        opener={opener}
        hint={t('date.type')}
        value={day ?? undefined}
        choices={clear ? [...usual, { value: '', label: clear }] : usual}
        choiceFor={choiceFor}
        onChoose={(value) => onChoose(value || null)}
      />
      <DayPicker
        mode="single"
        required
        className={styles.month}
        locale={language === 'de' ? de : undefined}
        weekStartsOn={((firstWeekday() + 1) % 7) as DayPickerProps['weekStartsOn']}
        today={noonOf(today)}
        month={browsed?.from === day ? browsed.month : noonOf(day ?? today)}
        onMonthChange={(month) => setBrowsed({ from: day, month })}
        selected={day ? noonOf(day) : undefined}
        onSelect={(date) => onChoose(dayOf(date))}
      />
    </>
  );
}
