import { type KeyboardEvent, type MouseEvent, type PointerEvent, useEffect, useRef } from 'react';
import { create } from 'zustand';
import { refuse } from '@/features/task/limits';
import { t } from '@/features/task/locales';
import { MOST_IN_ONE_EDIT, type Task, type TaskList } from '@/shared/work';

const LONG_PRESS_MS = 450;

interface Selection {
  ids: ReadonlySet<string>;
  /** Where a range begins. */
  anchorId?: string;
  /** Rises each time that the user asks for all tasks of the view. */
  allRequests: number;
  /** Pages that arrive later are selected too, until the user deselects something. */
  wantsAll: boolean;
}

export const useSelection = create<Selection>(() => ({ ids: new Set(), allRequests: 0, wantsAll: false }));

export const useIsSelected = (id: string) => useSelection(({ ids }) => ids.has(id));

export const clearSelection = () => useSelection.setState({ ids: new Set(), anchorId: undefined, wantsAll: false });

export const narrowSelection = (ids: string[]) => useSelection.setState({ ids: new Set(ids) });

export const selectAll = () =>
  useSelection.setState(({ allRequests }) => ({ allRequests: allRequests + 1, wantsAll: true }));

/** False if the limit has left some out. */
function add(ids: string[]) {
  const all = [...new Set([...useSelection.getState().ids, ...ids])];
  if (all.length > MOST_IN_ONE_EDIT) refuse(t('mostSelected', { most: MOST_IN_ONE_EDIT }));
  useSelection.setState({ ids: new Set(all.slice(0, MOST_IN_ONE_EDIT)) });
  return all.length <= MOST_IN_ONE_EDIT;
}

export function toggleSelected(id: string) {
  const ids = new Set(useSelection.getState().ids);
  if (ids.delete(id)) useSelection.setState({ ids, wantsAll: false });
  else add([id]);
  useSelection.setState({ anchorId: id });
}

/** The lists on screen, each in its order. */
const shownLists = new Set<Task[]>();

/** A range stays within one list or column. */
function selectUpTo(id: string) {
  for (const tasks of shownLists) {
    const ends = [useSelection.getState().anchorId, id].map((end) => tasks.findIndex(({ _id }) => _id === end));
    if (!ends.includes(-1))
      return void add(tasks.slice(Math.min(...ends), Math.max(...ends) + 1).map(({ _id }) => _id));
  }
  toggleSelected(id);
}

/** Lets ranges of the list be selected, and all of it, which loads its further pages. */
export function useSelectable({ tasks, hasMore, isLoadingMore, loadMore }: TaskList) {
  useEffect(() => {
    shownLists.add(tasks);
    return () => void shownLists.delete(tasks);
  }, [tasks]);

  const request = useSelection(({ allRequests }) => allRequests);
  const served = useRef(request);
  useEffect(() => {
    if (served.current === request) return;
    const goesOn = useSelection.getState().wantsAll && add(tasks.map(({ _id }) => _id)) && hasMore;
    if (!goesOn) served.current = request;
    else if (!isLoadingMore) loadMore();
  }, [request, tasks, hasMore, isLoadingMore, loadMore]);
}

const isInControl = ({ target, currentTarget }: { target: EventTarget; currentTarget: Element }) =>
  // React passes on the events of a popup too, which lies elsewhere in the page.
  !currentTarget.contains(target as Node) || (target as Element).closest('a, input, [role=combobox]') !== null;

/** Props for a task's element. A click selects it with Ctrl or Shift, or while others are selected, and so does X. */
export const selectOnClick = (id: string) => ({
  onMouseDownCapture(event: MouseEvent) {
    // Or the browser would select the text in between.
    if (event.shiftKey && !isInControl(event)) event.preventDefault();
  },
  onClickCapture(event: MouseEvent) {
    const { shiftKey, ctrlKey, metaKey, detail } = event;
    const isByKeyboard = detail === 0;
    if (isByKeyboard || isInControl(event) || !(shiftKey || ctrlKey || metaKey || useSelection.getState().ids.size > 0))
      return;
    event.stopPropagation();
    if (shiftKey) selectUpTo(id);
    else toggleSelected(id);
  },
  onKeyDownCapture(event: KeyboardEvent) {
    const isTyping = (event.target as Element).matches('input:not([type=checkbox]), [role=combobox]');
    if (
      event.code !== 'KeyX' ||
      event.ctrlKey ||
      event.metaKey ||
      isTyping ||
      !event.currentTarget.contains(event.target as Node)
    )
      return;
    if (event.shiftKey) selectUpTo(id);
    else toggleSelected(id);
  },
});

let pressTimer: ReturnType<typeof setTimeout> | undefined;
let wasLongPress = false;

/** Further props for an element that cannot be dragged. On one that can, a long press lifts it. */
export const selectOnLongPress = (id: string) => ({
  onPointerDown(event: PointerEvent) {
    wasLongPress = false;
    if (event.pointerType !== 'touch' || isInControl(event)) return;
    pressTimer = setTimeout(() => {
      wasLongPress = true;
      toggleSelected(id);
    }, LONG_PRESS_MS);
  },
  onPointerUp: () => clearTimeout(pressTimer),
  onPointerCancel: () => clearTimeout(pressTimer),
  // Neither the browser's menu nor a click follows it.
  onContextMenu: (event: MouseEvent) => void (wasLongPress && event.preventDefault()),
  onTouchEnd: (event: { preventDefault: () => void }) => void (wasLongPress && event.preventDefault()),
});
