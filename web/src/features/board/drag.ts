import type { CollisionDetection } from '@dnd-kit/core';
import { create } from 'zustand';
import { moveToColumn } from '@/features/task/actions';
import { STATUSES } from '@/features/task/statuses';
import type { Step } from '@/shared/ui/dragging';
import type { Task, TaskStatus } from '@/shared/work';

/** A place between cards. It names the card above and not an index, so that a live change cannot shift it. */
export interface Slot {
  status: TaskStatus;
  above: Task | null;
}

/** What a column tells a drag. Only columns are drop targets, so a drag costs the same with any number of cards. */
interface ColumnHandle {
  tasks: Task[];
  /** How many cards lie above a height in the window. */
  countAbove: (y: number) => number;
  reveal: (id: string) => void;
}

export const columns = new Map<TaskStatus, ColumnHandle>();

interface Drag {
  task?: Task;
  isByKeyboard?: boolean;
  slot?: Slot;
  /** The card that takes the focus as soon as it shows in its new place. */
  focusId?: string;
}

export const useDrag = create<Drag>(() => ({}));

const othersIn = (status: TaskStatus) =>
  columns.get(status)?.tasks.filter(({ _id }) => _id !== useDrag.getState().task?._id) ?? [];

function homeOf({ _id, status }: Task): Slot {
  const tasks = columns.get(status)?.tasks ?? [];
  return { status, above: tasks[tasks.findIndex((task) => task._id === _id) - 1] ?? null };
}

const isSameSlot = (a?: Slot, b?: Slot) => a?.status === b?.status && a?.above?._id === b?.above?._id;

export function aimAt(slot: Slot | undefined) {
  if (!isSameSlot(slot, useDrag.getState().slot)) useDrag.setState({ slot });
}

export const lift = (task: Task, isByKeyboard: boolean) =>
  useDrag.setState({ task, isByKeyboard, slot: homeOf(task) }, true);

export const cancel = () => useDrag.setState({}, true);

export function drop() {
  const { task, slot, isByKeyboard } = useDrag.getState();
  if (!task || !slot || isSameSlot(slot, homeOf(task))) return cancel();
  moveToColumn(task, slot.status, slot.above?._id ?? null);
  useDrag.setState(isByKeyboard ? { focusId: task._id } : {}, true);
}

export function step({ x, y }: Step) {
  const { slot } = useDrag.getState();
  if (!slot) return;
  const shown = STATUSES.filter((status) => columns.has(status));
  const status = shown[shown.indexOf(slot.status) + x] ?? slot.status;
  const others = othersIn(status);
  const index = othersIn(slot.status).findIndex(({ _id }) => _id === slot.above?._id) + y;
  const above = others[Math.min(index, others.length - 1)] ?? null;
  aimAt({ status, above });
  const landmark = above ?? others[0];
  if (landmark) columns.get(status)?.reveal(landmark._id);
}

/** Finds the column under the pointer, and the slot in it. Outside the board there is none, and a drop does nothing. */
export const slotUnderPointer: CollisionDetection = ({ pointerCoordinates: pointer, active }) => {
  if (!pointer) return [];
  const element = document.elementsFromPoint(pointer.x, pointer.y).find((under) => under.matches('[data-status]'));
  const status = STATUSES.find((known) => known === element?.getAttribute('data-status'));
  const column = status && columns.get(status);
  if (!column) return [];
  const above = column.tasks.slice(0, column.countAbove(pointer.y)).findLast(({ _id }) => _id !== active.id) ?? null;
  return [{ id: status, data: { slot: { status, above } satisfies Slot } }];
};
