import { DndContext, DragOverlay, pointerWithin } from '@dnd-kit/core';
import { ChevronLeft, ChevronRight, Rss } from 'lucide-react';
import { useCallback, useEffect, useState } from 'react';
import { useNavigate } from 'react-router';
import { FilterBar } from '@/features/list/FilterBar';
import { useFilters } from '@/features/list/useFilters';
import { useLanguage } from '@/shared/i18n';
import { addDays, formatDay, useToday } from '@/shared/time';
import { Button, IconButton } from '@/shared/ui/Button';
import { NO_ANNOUNCEMENTS, type Step, useDragSensors } from '@/shared/ui/dragging';
import { Alert } from '@/shared/ui/Layout';
import { Page } from '@/shared/ui/Page';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { type Task, updateTask, useTaskList } from '@/shared/work';
import styles from './calendar.module.css';
import { Day, EntryFace } from './Day';
import { useT } from './locales';
import { daysAround, isMonth, monthAfter, monthBefore, monthOf } from './months';

const MOST_TASKS = 1_000;

function Month({ month }: { month: string }) {
  const t = useT();
  const language = useLanguage();
  const days = daysAround(month);
  const filters = { ...useFilters().filters, dueFrom: days[0], dueTo: days.at(-1) };
  const { tasks, error, hasMore, isLoadingMore, loadMore } = useTaskList({
    filters,
    sortBy: { field: 'dueDate', method: 'asc' },
  });
  const isFull = tasks.length >= MOST_TASKS;
  useEffect(() => {
    if (hasMore && !isLoadingMore && !isFull) loadMore();
  }, [hasMore, isLoadingMore, isFull, loadMore]);

  const [drag, setDrag] = useState<{ task: Task; day: string | null; isByKeyboard: boolean }>();
  const sensors = useDragSensors(
    useCallback(
      ({ x, y }: Step) => setDrag((drag) => (drag?.day ? { ...drag, day: addDays(drag.day, x + 7 * y) } : drag)),
      [],
    ),
  );

  function drop() {
    if (drag?.day && drag.day !== drag.task.dueDate) updateTask(drag.task._id, { dueDate: drag.day });
    setDrag(undefined);
  }

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={pointerWithin}
      accessibility={{ announcements: NO_ANNOUNCEMENTS, screenReaderInstructions: { draggable: t('instructions') } }}
      onDragStart={({ active, activatorEvent }) => {
        const task = active.data.current?.task as Task;
        setDrag({ task, day: task.dueDate, isByKeyboard: activatorEvent instanceof KeyboardEvent });
      }}
      onDragOver={({ over }) =>
        setDrag((drag) => (drag?.isByKeyboard === false ? { ...drag, day: over && String(over.id) } : drag))
      }
      onDragEnd={drop}
      onDragCancel={() => setDrag(undefined)}
    >
      {error && <Alert>{error.message}</Alert>}
      {hasMore && isFull && <Alert>{t('more', { count: MOST_TASKS })}</Alert>}
      <div aria-hidden className={styles.weekdays}>
        {days.slice(0, 7).map((day) => (
          <span key={day}>{formatDay(day, language, { weekday: 'short' })}</span>
        ))}
      </div>
      <div role="group" aria-label={t('title')} tabIndex={0} className={styles.month}>
        {days.map((day) => (
          <Day
            key={day}
            day={day}
            tasks={tasks.filter(({ dueDate }) => dueDate === day)}
            isOutside={monthOf(day) !== month}
            isTarget={drag?.day === day}
          />
        ))}
      </div>
      <DragOverlay dropAnimation={null}>{drag?.isByKeyboard === false && <EntryFace task={drag.task} />}</DragOverlay>
      <p aria-live="assertive" className="visually-hidden">
        {drag?.day && `${drag.task.name}: ${formatDay(drag.day, language, { dateStyle: 'full' })}`}
      </p>
    </DndContext>
  );
}

export default function CalendarPage() {
  const t = useT();
  const language = useLanguage();
  const navigate = useNavigate();
  const today = useToday();
  const [params, change] = useUrlParams();
  const month = params.getAll('month').find(isMonth) ?? monthOf(today);

  const actions = (
    <>
      <IconButton icon={ChevronLeft} label={t('previous')} onClick={() => change({ month: monthBefore(month) })} />
      <Button variant="quiet" onClick={() => change({ month: null })}>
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
      <Month month={month} />
    </Page>
  );
}
