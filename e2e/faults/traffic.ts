import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { Client, mutation, newAddress, type Json, type User } from '../support/api';
import { until } from '../support/until';
import type { Node } from './cluster';

const GIVE_UP_AFTER = 20_000;
export const TASK = '_id name version commentCount';

/** What became of the requests during one fault. */
export class Tally {
  ok = 0;
  unavailable = 0;
  /** The connection to a gateway broke. */
  broken = 0;
  longest = 0;
  /** Answers that no fault excuses. */
  readonly wrong: string[] = [];
}

/** Steady work by a signed-in user, each step repeated until it is acknowledged, as the app does. */
export class Traffic {
  tally = new Tally();
  /** False while the operations that need auth-service are not expected to work. */
  usesAuth = true;
  readonly written = new Set<string>();
  readonly mailed: string[] = [];
  /** Each subscriber's tasks, as its events and reloads have left them. */
  readonly copies: Map<string, Json>[];

  private writing = true;
  private watching = true;
  private turn = 0;
  private readonly writers: Promise<void>[];

  constructor(
    private readonly user: User,
    private readonly gateways: Node[],
  ) {
    this.writers = [
      this.repeat(200, () => this.write()),
      this.repeat(200, () => this.write()),
      this.repeat(2_000, () => this.useAccounts()),
    ];
    this.copies = gateways.map((gateway) => {
      const copy = new Map<string, Json>();
      void this.subscribe(gateway, copy);
      return copy;
    });
  }

  async stopWriting() {
    this.writing = false;
    await Promise.all(this.writers);
  }

  stopWatching() {
    this.watching = false;
  }

  client(gateway: Node) {
    return new Client({ ...this.user.site, url: `http://${gateway.address}` }, this.user.token);
  }

  private async repeat(pause: number, step: () => Promise<void>) {
    while (this.writing) {
      await step();
      await setTimeout(pause);
    }
  }

  private async write() {
    const _id = randomUUID();
    await this.insist('createTask', { _id, name: 'new' }, '_id');
    await this.insist('updateTask', { _id, mutationId: randomUUID(), name: 'renamed' }, '_id');
    await this.insist('addComment', { _id, taskId: _id, text: 'once' }, '_id');
    this.written.add(_id);
  }

  private async useAccounts() {
    if (!this.usesAuth) return;
    const email = newAddress();
    await this.insist('signUp', { email });
    this.mailed.push(email);
    const tokens = await this.insist('refreshTokens', { refreshToken: this.user.refreshToken }, 'refreshToken');
    this.user.refreshToken = tokens?.refreshToken;
  }

  private async insist(name: string, data: Json, selection?: string) {
    for (;;) {
      const gateway = await until('a gateway', () => {
        const ready = this.gateways.filter(({ inRotation }) => inRotation);
        return ready[this.turn++ % ready.length];
      });
      const { tally } = this;
      const sentAt = Date.now();
      const answer = await Promise.race([
        this.client(gateway)
          .send(mutation(name, selection), { data })
          .catch(() => 'broken' as const),
        setTimeout(GIVE_UP_AFTER, 'hung' as const, { ref: false }),
      ]);
      tally.longest = Math.max(tally.longest, Date.now() - sentAt);
      if (answer === 'broken') {
        tally.broken++;
      } else if (answer === 'hung') {
        tally.wrong.push(`${name} hung`);
      } else if (answer.errors?.[0].extensions.code === 'unavailable') {
        tally.unavailable++;
      } else {
        if (answer.errors || !answer.data[name]) tally.wrong.push(`${name}: ${JSON.stringify(answer)}`);
        else tally.ok++;
        return answer.data?.[name];
      }
      await setTimeout(250);
    }
  }

  private async subscribe(gateway: Node, copy: Map<string, Json>) {
    const keep = (task: Json) => task.version > (copy.get(task._id)?.version ?? 0) && copy.set(task._id, task);
    while (this.watching) {
      const watch = await this.client(gateway)
        .watch(`kind task { ${TASK} }`)
        .catch(() => undefined);
      while (this.watching && watch && !watch.closedWith) {
        const event = watch.events[0];
        const tasks =
          event?.kind === 'ready'
            ? await this.client(gateway)
                .tasks(TASK)
                .catch(() => undefined)
            : event && [event.task ?? []].flat();
        if (tasks) {
          tasks.forEach(keep);
          watch.events.shift();
        } else {
          await setTimeout(100);
        }
      }
      await setTimeout(500);
    }
  }
}
