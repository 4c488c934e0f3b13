import { generateKeyBetween } from 'fractional-indexing';
import { columnsOf } from './columns';
import type { Column, Project, Task } from './model';

/** The tasks while waiting edits are applied to them, with what the server does on its own whenever one changes. */
export class ReplayedTasks {
  readonly byId: Map<string, Task>;
  /** As they are after the edit that is being applied. */
  projects: Project[];
  /** The user's, in which due times are meant. */
  readonly timeZone: string;
  /** When that edit was made. */
  at = 0;
  #lastPosition = '';
  /** It also keeps those that have left their parent since. */
  readonly #subtaskIdsByParent = new Map<string, Set<string>>();

  constructor(known: ReadonlyMap<string, Task>, projects: Project[], timeZone: string) {
    this.byId = new Map(known);
    this.projects = projects;
    this.timeZone = timeZone;
    known.forEach((task) => this.#note(task));
  }

  filter(isWanted: (task: Task) => boolean) {
    return [...this.byId.values()].filter(isWanted);
  }

  /** Those in the trash too. */
  subtasksOf(parentId: string) {
    return [...(this.#subtaskIdsByParent.get(parentId) ?? [])]
      .flatMap((id) => this.byId.get(id) ?? [])
      .filter((task) => task.parentId === parentId);
  }

  project(id: string | null) {
    return this.projects.find(({ _id }) => _id === id);
  }

  columns(projectId: string | null) {
    return columnsOf(this.project(projectId));
  }

  /** Past every known card, and so at the bottom of any column. */
  bottom() {
    return generateKeyBetween(this.#lastPosition || null, null);
  }

  /** The task with the column's id and status. */
  inColumn(task: Task, { _id: columnId, status }: Column): Task {
    const isCompleted = status === 'done';
    return { ...task, columnId, status, isCompleted, completedAt: isCompleted ? (task.completedAt ?? this.at) : null };
  }

  put(task: Task) {
    const before = this.byId.get(task._id);
    this.byId.set(task._id, { ...task, updatedAt: this.at });
    this.#note(task);
    if (before) this.#countAtParent(before, -1);
    this.#countAtParent(task, 1);
  }

  #note({ _id, parentId, position }: Task) {
    if (position > this.#lastPosition) this.#lastPosition = position;
    if (parentId)
      this.#subtaskIdsByParent.set(parentId, (this.#subtaskIdsByParent.get(parentId) ?? new Set<string>()).add(_id));
  }

  #countAtParent({ parentId, deletedAt, isCompleted }: Task, step: number) {
    const parent = parentId && !deletedAt && this.byId.get(parentId);
    if (!parent) return;
    this.byId.set(parent._id, {
      ...parent,
      subtaskCount: parent.subtaskCount + step,
      doneSubtaskCount: parent.doneSubtaskCount + (isCompleted ? step : 0),
    });
  }
}
