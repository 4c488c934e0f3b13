import { ChevronLeft, ChevronRight, Rss } from 'lucide-react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { FilterBar } from '@/features/list/FilterBar';
import { useLanguage } from '@/shared/i18n';
import { formatDay, useToday } from '@/shared/time';
import { Button, IconButton } from '@/shared/ui/Button';
import { Page } from '@/shared/ui/Page';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import styles from './calendar.module.css';
import { useT } from './locales';
import { Month } from './Month';
import { isMonth, monthAfter, monthBefore, monthOf } from './months';

export default function CalendarPage() {
  const t = useT();
  const language = useLanguage();
  const navigate = useNavigate();
  const today = useToday();
  const [params, change] = useUrlParams();
  const month = params.getAll('month').find(isMonth) ?? monthOf(today);

  const [visitsToToday, setVisitsToToday] = useState(0);

  function showToday() {
    change({ month: null });
    setVisitsToToday(visitsToToday + 1);
  }

  const actions = (
    <>
      <IconButton icon={ChevronLeft} label={t('previous')} onClick={() => change({ month: monthBefore(month) })} />
      <Button variant="quiet" onClick={showToday}>
        {t('today')}
      </Button>
      <IconButton icon={ChevronRight} label={t('next')} onClick={() => change({ month: monthAfter(month) })} />
      <IconButton
        icon={Rss}
        label={t('subscribe')}
        className={styles.feed}
        onClick={() => void navigate('/settings/integrations')}
      />
    </>
  );
  return (
    <Page title={formatDay(`${month}-01`, language, { month: 'long', year: 'numeric' })} actions={actions}>
      <FilterBar without="due" />
      <Month key={`${month} ${visitsToToday}`} month={month} />
    </Page>
  );
}
