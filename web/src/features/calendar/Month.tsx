import { DndContext, DragOverlay, pointerWithin } from '@dnd-kit/core';
import { useCallback, useLayoutEffect, useRef, useState } from 'react';
import { useFilters } from '@/features/list/useFilters';
import { useKeptInView } from '@/features/list/useKeptInView';
import { QuickAdd } from '@/features/quickadd/QuickAdd';
import { changeTask } from '@/features/task/actions';
import { useT as useTaskT } from '@/features/task/locales';
import { rescheduled } from '@/features/task/reschedule';

import { useLanguage } from '@/shared/i18n';
import { BY_DUE_DATE } from '@/shared/offline/ordering';
import { addDays, formatDay, useTimeZone } from '@/shared/time';
import { firstWeekday } from '@/shared/time/region';
import { Dialog } from '@/shared/ui/Dialog';
import { NO_ANNOUNCEMENTS, type Step, useDragSensors } from '@/shared/ui/dragging';
import { Alert } from '@/shared/ui/Layout';
import { belongsTo, type Task, useWholeList } from '@/shared/work';
import styles from './calendar.module.css';
import { Day, EntryFace } from './Day';
import { useT } from './locales';
import { daysAround, monthOf } from './months';

const MOST_TASKS = 1_000;

export function Month({ month }: { month: string }) {
  const t = useT();
  const language = useLanguage();
  const taskT = useTaskT();
  const timeZone = useTimeZone();
  const days = daysAround(month, firstWeekday());
  const place = { dueFrom: days[0], dueTo: days.at(-1), inArchivedProject: false };
  const { filters, isFiltered } = useFilters();
  const [alsoShown, keep] = useKeptInView(filters);
  const { tasks, error, isLoading, isCutShort } = useWholeList(
    { filters: { ...filters, ...place }, sortBy: BY_DUE_DATE, alsoShown },
    MOST_TASKS,
  );

  const [drag, setDrag] = useState<{ task: Task; day: string | null; isByKeyboard: boolean }>();
  const sensors = useDragSensors(
    useCallback(
      ({ x, y }: Step) => setDrag((drag) => (drag?.day ? { ...drag, day: addDays(drag.day, x + 7 * y) } : drag)),
      [],
    ),
  );

  function move(task: Task, day: string) {
    const place = formatDay(day, language, { dateStyle: 'medium' });
    changeTask(task, rescheduled(task, day, timeZone), taskT('moved', { name: task.name, place }));
  }

  function drop() {
    if (drag?.day && drag.day !== drag.task.dueDate) move(drag.task, drag.day);
    setDrag(undefined);
  }

  const [addingOn, setAddingOn] = useState<string>();
  const stopAdding = () => setAddingOn(undefined);

  function show(id: string) {
    if (isFiltered) keep(id, place);
    stopAdding();
    return belongsTo(place, id);
  }

  // Again when the tasks are there, since on a phone they push the later days down.
  const grid = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const today = grid.current?.querySelector<HTMLElement>('[aria-current]');
    if (today) grid.current?.scrollTo({ top: today.offsetTop });
  }, [isLoading]);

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
      {isCutShort && <Alert>{t('more', { count: tasks.length })}</Alert>}
      <div aria-hidden className={styles.weekdays}>
        {days.slice(0, 7).map((day) => (
          <span key={day}>{formatDay(day, language, { weekday: 'short' })}</span>
        ))}
      </div>
      <div ref={grid} role="group" aria-label={t('title')} tabIndex={0} className={styles.month}>
        {days.map((day) => (
          <Day
            key={day}
            day={day}
            tasks={tasks.filter(({ dueDate }) => dueDate === day)}
            isOutside={monthOf(day) !== month}
            isTarget={drag?.day === day}
            onAdd={setAddingOn}
          />
        ))}
      </div>
      {addingOn && (
        <Dialog title={formatDay(addingOn, language, { dateStyle: 'full' })} onClose={stopAdding}>
          <QuickAdd autoFocus defaults={{ dueDate: addingOn }} onAdded={show} />
        </Dialog>
      )}
      <DragOverlay dropAnimation={null}>{drag?.isByKeyboard === false && <EntryFace task={drag.task} />}</DragOverlay>
      <p aria-live="assertive" className="visually-hidden">
        {drag?.day && `${drag.task.name}: ${formatDay(drag.day, language, { dateStyle: 'full' })}`}
      </p>
    </DndContext>
  );
}
