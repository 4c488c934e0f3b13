import { ArrowDown, ArrowUp, Columns3Cog } from 'lucide-react';
import { memo, useMemo, useState } from 'react';
import { useT as useListT } from '@/features/list/locales';
import { useVirtualList } from '@/features/list/useVirtualList';
import { ListNotes } from '@/features/project/tasks/ListNotes';
import { MOST_LOADED_WHOLE } from '@/features/project/tasks/useProjectTasks';
import { QuickAdd } from '@/features/quickadd/QuickAdd';
import { selectOnClick, selectOnLongPress, useSelectable } from '@/features/selection/selection';
import { useLanguage } from '@/shared/i18n';
import { classes } from '@/shared/ui/classes';
import { Picker } from '@/shared/ui/picker/Picker';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { type Project, type Task, useCanEdit } from '@/shared/work';
import { FIELD_NAMES, type FieldName, FIELDS } from './fields';
import { useT } from './locales';
import styles from './table.module.css';
import { useSortedTasks } from './useSortedTasks';

const ROW_HEIGHT = 41;
const UNKNOWN_ROW_COUNT = -1;
const USUAL_FIELDS = 'number,status,priority,assignee,due,labels';

/** The table's columns and its sort live in the address, as `columns=status,due` and `sort=-due`. */
function useTableSettings() {
  const [params, change] = useUrlParams();
  const asked = params.get('columns') ?? USUAL_FIELDS;
  const shown = useMemo(
    () => FIELD_NAMES.filter((name) => name === 'name' || asked.split(',').includes(name)),
    [asked],
  );
  const sort = params.get('sort') ?? '';
  const sortField = FIELD_NAMES.find((name) => name === sort.replace(/^-/, '')) ?? 'number';
  const isDescending = sort.startsWith('-');
  return {
    shown,
    sortField,
    isDescending,
    sortBy: (name: FieldName) =>
      change({ sort: name === sortField && !isDescending ? `-${name}` : name }, { replace: true }),
    toggle: (name: FieldName) =>
      change(
        { columns: (shown.includes(name) ? shown.filter((other) => other !== name) : [...shown, name]).join() },
        { replace: true },
      ),
  };
}

const Cells = memo(function Cells({ task, shown, canEdit }: { task: Task; shown: FieldName[]; canEdit: boolean }) {
  return shown.map((name) => {
    const { Cell } = FIELDS[name];
    return (
      <td key={name}>
        <Cell task={task} disabled={!canEdit} />
      </td>
    );
  });
});

/** Stands for the rows that are out of view. */
const Gap = ({ height }: { height: number }) => height > 0 && <tr aria-hidden style={{ height }} />;

export default function Table({ project }: { project: Project }) {
  const t = useT();
  const listT = useListT();
  const language = useLanguage();
  const canEdit = useCanEdit(project._id);
  const { shown, sortField, isDescending, sortBy, toggle } = useTableSettings();
  const list = useSortedTasks(project, sortField, isDescending);
  const [focusedId, setFocusedId] = useState<string>();
  const { scroller, rows, height, reveal } = useVirtualList(list, ROW_HEIGHT, focusedId);
  useSelectable(list);

  function sortFromTop(name: FieldName) {
    scroller.current?.scrollTo({ top: 0 });
    sortBy(name);
  }

  function show(id: string) {
    reveal(id);
    return list.keep(id);
  }

  return (
    <>
      <div className={classes(styles.tools, 'screen-only')}>
        <div>{canEdit && <QuickAdd defaults={{ projectId: project._id }} onAdded={show} />}</div>
        <Picker
          quiet
          label={t('choose')}
          choices={FIELD_NAMES.filter((name) => name !== 'name').map((name) => ({
            value: name,
            label: t(`field.${name}`),
            isChosen: shown.includes(name),
          }))}
          onChoose={toggle}
        >
          <Columns3Cog />
          <span>{t('choose')}</span>
        </Picker>
      </div>
      <div ref={scroller} className={styles.scroller}>
        <table
          aria-label={project.name}
          aria-rowcount={list.isInParts ? UNKNOWN_ROW_COUNT : list.tasks.length + 1}
          aria-busy={list.isGrowing}
          className={styles.table}
          style={{ minWidth: shown.reduce((sum, name) => sum + FIELDS[name].width, 0) }}
        >
          <thead>
            <tr aria-rowindex={1}>
              {shown.map((name) => (
                <th
                  key={name}
                  scope="col"
                  aria-sort={name === sortField ? (isDescending ? 'descending' : 'ascending') : undefined}
                  style={{ width: name === 'name' ? undefined : FIELDS[name].width }}
                >
                  <button onClick={() => sortFromTop(name)}>
                    {t(`field.${name}`)}
                    {name === sortField && (isDescending ? <ArrowDown /> : <ArrowUp />)}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.flatMap(({ task, start, props }, index) => [
              <Gap key={`above ${task._id}`} height={start - (rows[index - 1]?.end ?? 0)} />,
              <tr
                key={task._id}
                aria-rowindex={props['data-index'] + 2}
                style={{ height: ROW_HEIGHT }}
                onFocus={() => setFocusedId(task._id)}
                {...(canEdit && { ...selectOnClick(task._id), ...selectOnLongPress(task._id) })}
              >
                <Cells task={task} shown={shown} canEdit={canEdit} />
              </tr>,
            ])}
            <Gap height={height - (rows.at(-1)?.end ?? 0)} />
          </tbody>
        </table>
        <ListNotes list={list} />
        {!list.isLoading && (
          <p className={styles.count}>
            {list.isInParts
              ? t('moreThan', { most: MOST_LOADED_WHOLE.toLocaleString(language) })
              : listT('count', { count: list.tasks.length })}
          </p>
        )}
      </div>
    </>
  );
}
