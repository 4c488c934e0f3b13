import { randomUUID } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { Client, mutation, newAddress, type Json, type User } from '../support/api';
import { until } from '../support/until';
import type { Node } from './cluster';

const WRITERS = 12;
/** A request that gets no answer for this long has hung. */
const HUNG_AFTER = 20_000;
/** Half of the writers wait only this long, and then repeat at another replica while the first is still at work. */
const IMPATIENT_AFTER = 3_000;

const REFRESH = `mutation($data: RefreshTokensInput!, $attemptKey: String) {
  refreshTokens(data: $data, attemptKey: $attemptKey) { refreshToken } }`;

/** What every task that was written to its end must be. */
export const WRITTEN = { name: 'renamed', priority: 'high', version: 4, commentCount: 1, comments: [{ text: 'once' }] };
export const WRITES_A_TASK = 4;

/** The tasks of `writeInOtherWays` have names that begin with this. */
export const SERIES = 'series ';

/** A task's version is known in advance, but a successor's id is not. */
export const eventKeys = ({ data: { task } }: Json) =>
  task ? [`${task._id} v${task.version}`, `${task.name} due ${task.dueDate}`] : [];

type Send = (client: Client, signal: AbortSignal) => ReturnType<Client['send']>;

const operation =
  (query: string, variables: Json): Send =>
  (client, signal) =>
    client.send(query, variables, signal);

/** A call of an MCP tool, with its answer in the shape of GraphQL's. */
const tool =
  (name: string, given: Json): Send =>
  async ({ site, token }, signal) => {
    const response = await fetch(`${site.url}/mcp`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name, arguments: given } }),
      signal,
    });
    const { result, code } = await response.json();
    if (result?.structuredContent) return { data: { [name]: result.structuredContent } };
    return { errors: [{ extensions: { code: code ?? result.content[0].text.split(':')[0] } }] };
  };

/** What became of the requests during one fault. */
export class Tally {
  ok = 0;
  unavailable = 0;
  /** The connection to a gateway broke, or that gateway was frozen. */
  broken = 0;
  /** Given up by an impatient writer. */
  abandoned = 0;
  longest = 0;
  /** Answers that no fault excuses. */
  readonly wrong: string[] = [];
}

/** Steady work by a signed-in user, each step repeated until it is acknowledged, as the app does. */
export class Traffic {
  tally = new Tally();
  /** False while the operations that need auth-service are not expected to work. */
  usesAuth = true;
  inFlight = 0;
  /** How many rounds each writer has finished. */
  readonly rounds: number[] = [];
  readonly written = new Set<string>();
  readonly mailed: string[] = [];
  /** What a webhook must have been told of, as `eventKeys` names it. */
  readonly announced: string[] = [];

  private writing = true;
  private turn = 0;
  private readonly writers: Promise<void>[];

  constructor(
    private readonly user: User,
    private readonly gateways: Node[],
  ) {
    this.writers = Array.from({ length: WRITERS }, (_, index) =>
      this.repeat(100, () => this.write(index % 2 ? IMPATIENT_AFTER : HUNG_AFTER)),
    );
    this.writers.push(
      this.repeat(1_000, () => this.useAccounts()),
      this.repeat(1_000, () => this.writeInOtherWays()),
      this.repeat(100, () => this.editInBulk()),
    );
  }

  async stop() {
    this.writing = false;
    await Promise.all(this.writers);
  }

  client(gateway: Node) {
    return new Client({ ...this.user.site, url: `http://${gateway.address}` }, this.user.token);
  }

  private async repeat(pause: number, step: () => Promise<void>) {
    const writer = this.rounds.push(0) - 1;
    while (this.writing) {
      await step();
      this.rounds[writer]!++;
      await setTimeout(Math.random() * 2 * pause);
    }
  }

  private async write(patience: number) {
    const _id = randomUUID();
    const insist = (name: string, data: Json) =>
      this.insist(name, operation(mutation(name, '_id'), { data }), patience);
    await insist('createTask', { _id, name: 'new' });
    await insist('updateTask', { _id, mutationId: randomUUID(), name: WRITTEN.name });
    await insist('updateTask', { _id, mutationId: randomUUID(), priority: WRITTEN.priority });
    await insist('addComment', { _id, taskId: _id, text: 'once' });
    this.written.add(_id);
    this.announced.push(...Array.from({ length: WRITES_A_TASK }, (_, index) => `${_id} v${index + 1}`));
  }

  /** By an assistant, by a bulk edit, and by a repeating series. */
  private async writeInOtherWays() {
    const _id = randomUUID();
    const name = SERIES + _id;
    const insist = (name: string, data: Json) => this.insist(name, operation(mutation(name, '_id'), { data }));
    await insist('createTask', { _id, name, recurrence: 'FREQ=DAILY', dueDate: '2083-01-01' });
    await this.insist('update_task', tool('update_task', { task: _id, priority: 'urgent' }));
    const bulk = { mutationId: randomUUID(), updates: [{ _id, addLabels: ['bulk'] }] };
    await this.insist('editTasks', operation(mutation('editTasks', 'changedIds'), { data: bulk }));
    await insist('updateTask', { _id, mutationId: randomUUID(), isCompleted: true });
    this.announced.push(`${_id} v2`, `${_id} v3`, `${_id} v4`, `${name} due 2083-01-02`);
  }

  /** A bulk edit has a deadline of its own, so every fault should meet one. This one changes nothing. */
  private async editInBulk() {
    const data = { mutationId: randomUUID(), deleteIds: [randomUUID()] };
    await this.insist('editTasks', operation(mutation('editTasks', 'changedIds'), { data }));
  }

  private async useAccounts() {
    if (!this.usesAuth) return;
    const email = newAddress();
    await this.insist('signUp', operation(mutation('signUp'), { data: { email } }));
    this.mailed.push(email);
    const attempt = { data: { refreshToken: this.user.refreshToken }, attemptKey: randomUUID() };
    this.user.refreshToken = (await this.insist('refreshTokens', operation(REFRESH, attempt)))?.refreshToken;
  }

  private async insist(name: string, send: Send, patience = HUNG_AFTER) {
    for (let gateway: Node | undefined; ; await setTimeout(100)) {
      gateway = await this.pickOtherThan(gateway);
      const [sentAt, wasFrozen] = [Date.now(), gateway.isFrozen];
      this.inFlight++;
      const answer = await send(this.client(gateway), AbortSignal.timeout(patience)).catch(({ name }) =>
        name === 'TimeoutError' ? ('silent' as const) : ('broken' as const),
      );
      this.inFlight--;
      // Only now, so that a request which was on its way when a fault began counts for that fault.
      const { tally } = this;
      const isExcused = wasFrozen || gateway.isFrozen;
      if (!isExcused) tally.longest = Math.max(tally.longest, Date.now() - sentAt);
      if (answer === 'broken' || (answer === 'silent' && isExcused)) {
        tally.broken++;
      } else if (answer === 'silent') {
        if (patience === HUNG_AFTER) tally.wrong.push(`${name} hung`);
        else tally.abandoned++;
      } else if (answer.errors?.[0].extensions.code === 'unavailable') {
        tally.unavailable++;
      } else {
        if (answer.errors || !answer.data[name]) tally.wrong.push(`${name}: ${JSON.stringify(answer)}`);
        else tally.ok++;
        return answer.data?.[name];
      }
    }
  }

  private pickOtherThan(failed: Node | undefined) {
    return until('a gateway', () => {
      const ready = this.gateways.filter(({ inRotation }) => inRotation);
      return failed ? (ready.find((gateway) => gateway !== failed) ?? ready[0]) : ready[this.turn++ % ready.length];
    });
  }
}
