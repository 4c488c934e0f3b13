import type { CollisionDetection } from '@dnd-kit/core';
import { create } from 'zustand';
import { changeSelected } from '@/features/selection/bulk';
import { toggleSelected, useSelection } from '@/features/selection/selection';
import { moveToColumn } from '@/features/task/actions';
import { inverseOf, toColumn } from '@/features/task/changes';
import { t } from '@/features/task/locales';
import { offerUndo } from '@/features/task/undo';
import type { Step } from '@/shared/ui/dragging';
import { type Column, moveTask, type Task, type TaskChanges, updateTask, wayBackFor } from '@/shared/work';

/** A row of the board, for the tasks that have one assignee or one priority. */
export interface Lane {
  id: string;
  title: string;
  /** What brings a task here from that other lane. */
  changesFrom: (laneId: string) => TaskChanges;
}

/** A list of cards: a column, or its part in one lane. Only these are drop targets, so a drag costs the same with any number of cards. */
interface Cell {
  column: Column;
  lane?: Lane;
  /** Its place on the board, from the left and from the top. */
  x: number;
  y: number;
  tasks: Task[];
  /** How many cards lie above a height in the window. */
  countAbove: (y: number) => number;
  reveal: (id: string) => void;
}

export const cells = new Map<string, Cell>();

/** A task with several assignees has a card in the lane of each. */
export const inLane = (id: string, laneId?: string) => (laneId === undefined ? id : `${laneId}/${id}`);

/** A place between cards. It names the card above and not an index, so that a live change cannot shift it. */
export interface Slot {
  cellId: string;
  above: Task | null;
}

interface Drag {
  task?: Task;
  /** The lane from which it was lifted. */
  laneId?: string;
  input?: 'mouse' | 'touch' | 'keyboard';
  slot?: Slot;
  /** The card that takes the focus as soon as it shows in its new place. */
  focus?: { taskId: string; cellId: string };
}

export const useDrag = create<Drag>(() => ({}));

const othersIn = (cellId: string) =>
  cells.get(cellId)?.tasks.filter(({ _id }) => _id !== useDrag.getState().task?._id) ?? [];

function homeOf({ _id, columnId }: Task, laneId?: string): Slot {
  const cellId = inLane(columnId, laneId);
  const tasks = cells.get(cellId)?.tasks ?? [];
  return { cellId, above: tasks[tasks.findIndex((task) => task._id === _id) - 1] ?? null };
}

const isSameSlot = (a?: Slot, b?: Slot) => a?.cellId === b?.cellId && a?.above?._id === b?.above?._id;

export function aimAt(slot: Slot | undefined) {
  if (!isSameSlot(slot, useDrag.getState().slot)) useDrag.setState({ slot });
}

export const lift = (task: Task, laneId: string | undefined, input: Drag['input']) =>
  useDrag.setState({ task, laneId, input, slot: homeOf(task, laneId) }, true);

export const cancel = () => useDrag.setState({}, true);

function moveAcrossLanes(task: Task, { column, lane }: Cell, changes: TaskChanges, afterId: string | null) {
  const wayBack = wayBackFor(task);
  updateTask(task._id, changes);
  moveTask(task._id, column, afterId);
  offerUndo(t('moved', { name: task.name, place: lane?.title }), () => {
    updateTask(task._id, inverseOf(changes, task));
    wayBack();
  });
}

/** `hasMoved` tells a drag that came back from a long press, which selects the card. */
export function drop(hasMoved: boolean) {
  const { task, laneId, slot, input } = useDrag.getState();
  const cell = slot && cells.get(slot.cellId);
  cancel();
  if (!task) return;
  if (input === 'touch' && !hasMoved) return toggleSelected(task._id);
  const home = homeOf(task, laneId);
  if (!cell || isSameSlot(slot, home)) return;

  const laneChanges = laneId !== undefined && laneId !== cell.lane?.id ? cell.lane?.changesFrom(laneId) : undefined;
  const { ids } = useSelection.getState();
  if (ids.size > 1 && ids.has(task._id) && slot.cellId !== home.cellId)
    changeSelected(() => ({ ...toColumn(cell.column), ...laneChanges }));
  else if (laneChanges) moveAcrossLanes(task, cell, laneChanges, slot.above?._id ?? null);
  else moveToColumn(task, cell.column, slot.above?._id ?? null);
  if (input === 'keyboard') useDrag.setState({ focus: { taskId: task._id, cellId: slot.cellId } });
}

/** Past the first or last card of a lane, the card goes on to the next lane. */
export function step({ x, y }: Step) {
  const { slot } = useDrag.getState();
  const from = slot && cells.get(slot.cellId);
  if (!from) return;
  const neighbours = othersIn(slot.cellId);
  const index = neighbours.findIndex(({ _id }) => _id === slot.above?._id) + y;
  const lanes = index < -1 || index >= neighbours.length ? y : 0;
  const [cellId, cell] = [...cells].find(([, other]) => other.x === from.x + x && other.y === from.y + lanes) ?? [
    slot.cellId,
    from,
  ];
  const others = othersIn(cellId);
  const wanted = cell.y === from.y ? index : y > 0 ? -1 : Infinity;
  const above = others[Math.min(wanted, others.length - 1)] ?? null;
  aimAt({ cellId, above });
  const landmark = above ?? others[0];
  if (landmark) cell.reveal(landmark._id);
}

/** Finds the cell under the pointer, and the slot in it. Outside the board there is none, and a drop does nothing. */
export const slotUnderPointer: CollisionDetection = ({ pointerCoordinates: pointer }) => {
  if (!pointer) return [];
  const element = document.elementsFromPoint(pointer.x, pointer.y).find((under) => under.matches('[data-cell]'));
  const cellId = element?.getAttribute('data-cell') ?? '';
  const cell = cells.get(cellId);
  if (!cell) return [];
  const carriedId = useDrag.getState().task?._id;
  const above = cell.tasks.slice(0, cell.countAbove(pointer.y)).findLast(({ _id }) => _id !== carriedId) ?? null;
  return [{ id: cellId, data: { slot: { cellId, above } satisfies Slot } }];
};
