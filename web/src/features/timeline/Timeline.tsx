import { ChartGantt } from 'lucide-react';
import { type CSSProperties, useCallback, useLayoutEffect, useMemo, useState } from 'react';
import { useVirtualList } from '@/features/list/useVirtualList';
import { ListNotes } from '@/features/project/tasks/ListNotes';
import { useProjectTasks } from '@/features/project/tasks/useProjectTasks';
import { addDays, useToday, weekdayOf } from '@/shared/time';
import { Button } from '@/shared/ui/Button';
import { classes } from '@/shared/ui/classes';
import { EmptyState } from '@/shared/ui/State';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { type Project, useCanEdit } from '@/shared/work';
import { Arrows } from './Arrows';
import { axisAround, ROW_HEIGHT, type Scale, SCALES } from './axis';
import { INSTRUCTIONS_ID } from './Bar';
import { useT } from './locales';
import { Row } from './Row';
import { inRows, ROWS_OF_MANY } from './rowOrder';
import { Ruler } from './Ruler';
import styles from './timeline.module.css';

/** How much of the time before a day shows when the timeline goes to it, as a part of the window's width. */
const LEAD_IN = 0.15;

export default function Timeline({ project }: { project: Project }) {
  const t = useT();
  const today = useToday();
  const canEdit = useCanEdit(project._id);
  const [params, change] = useUrlParams();
  const scale = SCALES.find((known) => known === params.get('scale')) ?? 'month';

  const list = useProjectTasks(project._id, ROWS_OF_MANY);
  const tasks = useMemo(() => (list.isInParts ? list.tasks : inRows(list.tasks)), [list.isInParts, list.tasks]);
  const [focusedId, setFocusedId] = useState<string>();
  const { scroller, rows, height } = useVirtualList({ ...list, tasks }, ROW_HEIGHT, focusedId);

  // An object, so that going to the same day again scrolls again.
  const [target, setTarget] = useState({ day: today });
  const goTo = useCallback((day: string) => setTarget({ day }), []);
  const axis = useMemo(() => axisAround(target.day, scale), [target, scale]);
  useLayoutEffect(() => {
    const element = scroller.current;
    element?.scrollTo({ left: axis.xOf(target.day) - element.clientWidth * LEAD_IN });
  }, [axis, target, scroller]);

  function zoom(next: Scale) {
    const element = scroller.current;
    if (element) goTo(axis.dayAt(element.scrollLeft + element.clientWidth * LEAD_IN + 1));
    change({ scale: next }, { replace: true });
  }

  const saturday = addDays(today, 5 - weekdayOf(today));
  const measures = {
    '--day': `${axis.dayWidth}px`,
    '--days': `${axis.width}px`,
    '--row': `${ROW_HEIGHT}px`,
    '--saturday': `${axis.xOf(saturday)}px`,
  };
  return (
    <>
      <div className={classes(styles.tools, 'screen-only')}>
        <Button onClick={() => goTo(today)}>{t('today')}</Button>
        {SCALES.map((name) => (
          <Button key={name} variant="quiet" aria-pressed={name === scale} onClick={() => zoom(name)}>
            {t(name)}
          </Button>
        ))}
      </div>
      <ListNotes list={list} />
      {tasks.length === 0 && !list.isLoading && (
        <EmptyState icon={ChartGantt} title={t('empty.title')} text={t('empty.text')} />
      )}
      <p id={INSTRUCTIONS_ID} hidden>
        {t('instructions')}
      </p>
      <div
        ref={scroller}
        className={classes(styles.scroller, tasks.length === 0 && styles.unused)}
        style={measures as CSSProperties}
      >
        <div className={styles.top}>
          <div className={styles.name} />
          <Ruler axis={axis} scroller={scroller} />
        </div>
        <div className={styles.body} style={{ height }}>
          <div className={styles.backdrop}>
            <div className={styles.today} style={{ left: axis.xOf(today) + axis.dayWidth / 2 }} />
            <Arrows tasks={tasks} axis={axis} shownIds={new Set(rows.map(({ task }) => task._id))} />
          </div>
          <ul aria-label={t('title')} aria-busy={list.isGrowing} className={styles.rows}>
            {rows.map(({ task, start }) => (
              <li key={task._id} style={{ top: start }} onFocus={() => setFocusedId(task._id)}>
                <Row {...{ task, axis, canEdit, goTo }} />
              </li>
            ))}
          </ul>
        </div>
      </div>
    </>
  );
}
