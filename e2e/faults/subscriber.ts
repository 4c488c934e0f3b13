import { setTimeout } from 'node:timers/promises';
import type { Client, Json } from '../support/api';

export const TASK = '_id name priority version commentCount';

/** Keeps a copy of all tasks as the app does: by events, and by loading them again after each `ready`. */
export class Subscriber {
  readonly copy = new Map<string, Json>();
  /** The tasks that an event has told of, as opposed to a reload. */
  readonly heardOf = new Set<string>();
  isStopped = false;

  constructor(private readonly client: Client) {
    void this.follow();
  }

  private keep(task: Json) {
    if (task.version > (this.copy.get(task._id)?.version ?? 0)) this.copy.set(task._id, task);
  }

  private async follow() {
    let mayHaveMissed = false;
    const onEvent = ({ kind, task }: Json) => {
      mayHaveMissed ||= kind === 'ready';
      if (!task) return;
      this.heardOf.add(task._id);
      this.keep(task);
    };
    for (; !this.isStopped; await setTimeout(500)) {
      const watch = await this.client.watch(`kind task { ${TASK} }`, onEvent).catch(() => undefined);
      for (; !this.isStopped && watch && !watch.closedWith; await setTimeout(100)) {
        if (!mayHaveMissed) continue;
        mayHaveMissed = false;
        const tasks = await this.client.tasks(TASK).catch(() => void (mayHaveMissed = true));
        tasks?.forEach((task) => this.keep(task));
      }
    }
  }
}
