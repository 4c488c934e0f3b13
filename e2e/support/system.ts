import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Collection, MongoClient } from 'mongodb';
import { Mailbox } from './mail';
import { until } from './until';

export const PROCESSES = ['gateway', 'auth-service', 'comms-service', 'task-service', 'mongod'] as const;
export type ProcessName = (typeof PROCESSES)[number];

export interface Options {
  /** Unless this says otherwise, rate limits are off, webhooks may go to 127.0.0.1, and news is mailed after 3 s. */
  env?: Record<string, string>;
  args?: string[];
  data?: string;
  /** By default, a free port of localhost. */
  url?: string;
}

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'tasklane-e2e-'));
export const inPackage = (path: string) => join(process.env.TASKLANE_E2E_HOME ?? '', path);

// Nothing else may take a port while its server starts or restarts. So each Playwright worker, and the process that
// starts them, has a thousand ports of its own, below those of the launcher (from 20000) and of outgoing connections.
const FIRST_PORT = 11_000 + ((Number(process.env.TEST_PARALLEL_INDEX ?? -1) + 1) % 9) * 1_000;
const unusedPorts = Array.from({ length: 1_000 }, (_, offset) => FIRST_PORT + offset);

/** Never the same one twice. Picked at random, so that two test runs on one machine seldom meet. */
export async function freePort() {
  while (unusedPorts.length > 0) {
    const port = unusedPorts.splice(randomInt(unusedPorts.length), 1)[0]!;
    if (await isFree(port)) return port;
  }
  throw new Error(`No port from ${FIRST_PORT} to ${FIRST_PORT + 999} is left.`);
}

function isFree(port: number) {
  return new Promise<boolean>((resolve) => {
    const probe = createServer().on('error', () => resolve(false));
    probe.listen(port, '127.0.0.1', () => probe.close(() => resolve(true)));
  });
}

export const freeUrl = async () => `http://localhost:${await freePort()}`;

/** Runs a command of the package to its end. */
export function tasklane(args: string[], env: Record<string, string> = {}) {
  return spawnSync(inPackage('bin/tasklane'), args, {
    cwd: tmpdir(),
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
}

export function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // A container without an init process leaves orphans unreaped.
    return !spawnSync('ps', ['-o', 'state=', '-p', String(pid)], { encoding: 'utf8' }).stdout?.startsWith('Z');
  } catch {
    return false;
  }
}

export const isOk = (url: string) =>
  fetch(url).then(
    ({ ok }) => ok,
    () => false,
  );

export const isHealthy = (url: string) => isOk(`${url}/health`);

/** A packaged Tasklane, run by its own launcher. */
export class System {
  readonly mail: Mailbox;
  /** What the launcher has printed. */
  output = '';
  launcher?: ChildProcess;

  constructor(
    readonly url: string,
    readonly data: string,
    private readonly options: Options = {},
  ) {
    this.mail = new Mailbox(join(data, 'mail'));
  }

  static async start(options: Options = {}) {
    const system = new System(options.url ?? (await freeUrl()), options.data ?? scratchFolder(), options);
    await system.up();
    return system;
  }

  get isNative() {
    return Boolean(this.options.env?.TASKLANE_NATIVE_DIR ?? process.env.TASKLANE_NATIVE_DIR);
  }

  async up() {
    const { env, args = [] } = this.options;
    const launcher = spawn(
      inPackage('bin/tasklane'),
      ['up', '--port', new URL(this.url).port, '--data', this.data, ...args],
      {
        cwd: tmpdir(),
        env: {
          ...process.env,
          TASKLANE_RATE_LIMITS: 'off',
          TASKLANE_OUTBOUND_ALLOW: '127.0.0.1',
          TASKLANE_MAIL_DELAY: '3s',
          ...env,
        },
      },
    );
    this.launcher = launcher;
    // A run that crashes must leave no servers behind.
    const stopLauncher = () => launcher.kill();
    process.setMaxListeners(0).once('exit', stopLauncher);
    launcher.once('exit', () => process.off('exit', stopLauncher));
    this.output = '';
    for (const stream of [launcher.stdout, launcher.stderr]) stream.on('data', (text) => (this.output += text));
    await until(
      'the launcher to start',
      () => launcher.exitCode !== null || this.output.includes('is running at'),
      180_000,
    );
    if (launcher.exitCode !== null) throw new Error(this.output);
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    if (this.launcher?.kill(signal)) await once(this.launcher, 'exit');
  }

  async destroy() {
    await this.stop();
    rmSync(this.data, { recursive: true, force: true });
  }

  pid(name: ProcessName) {
    return Number(readFileSync(join(this.data, 'run', `${name}.pid`), 'utf8'));
  }

  /** Where a service has its probes and metrics. */
  managementUrl(service: string) {
    return `http://127.0.0.1:${readFileSync(join(this.data, 'run', `${service}.management-port`), 'utf8').trim()}/q`;
  }

  /** Kills a process, and waits until the launcher has begun another in its place. */
  async replace(name: ProcessName) {
    const pid = this.pid(name);
    process.kill(pid, 'SIGKILL');
    await until(`${name} to be replaced`, () => this.pid(name) !== pid);
  }

  /** Kills a process, and waits until the launcher has replaced it and all is well again. */
  async crash(name: ProcessName) {
    await this.replace(name);
    await until('health', () => isHealthy(this.url), 90_000);
  }

  async withDatabase<T>(work: (client: MongoClient) => Promise<T>) {
    const client = await MongoClient.connect(readFileSync(join(this.data, 'run/mongo-url'), 'utf8'));
    try {
      return await work(client);
    } finally {
      await client.close();
    }
  }

  /** Every document of every service, or what else `read` gives, as text by collection. */
  dump(read = (collection: Collection): Promise<object[]> => collection.find().sort('_id').toArray()) {
    return this.withDatabase(async (client) => {
      const dump: Record<string, string> = {};
      for (const name of ['tasklane_auth', 'tasklane_tasks', 'tasklane_comms']) {
        for (const collection of await client.db(name).collections()) {
          dump[collection.namespace] = JSON.stringify(await read(collection));
        }
      }
      return dump;
    });
  }
}
