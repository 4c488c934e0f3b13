import { execFile, execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { User } from '../e2e/support/api';
import { PROCESSES, type System } from '../e2e/support/system';

export interface Job {
  name: string;
  query: string;
  variables?: object;
  /** A right answer holds this text so many times. */
  expect: [string, number];
}

export interface Result {
  requests: number;
  rate: number;
  p50: number;
  p99: number;
  wrong: number;
}

const SCRIPT = fileURLToPath(new URL('job.lua', import.meta.url));
const TICKS_A_SECOND = Number(execFileSync('getconf', ['CLK_TCK']));

/** Runs a job with wrk, picking among the first `tasks` seeded tasks. */
export async function load(
  user: User,
  { query, variables, expect }: Job,
  connections: number,
  seconds: number,
  tasks: number,
): Promise<Result> {
  const { stdout } = await promisify(execFile)('wrk', [
    ...['-t1', `-c${connections}`, `-d${seconds}s`, '--timeout', '10s', '-s', SCRIPT],
    ...['-H', 'Content-Type: application/json', '-H', `Authorization: Bearer ${user.token}`],
    `http://127.0.0.1:${new URL(user.site.url).port}/graphql`,
    ...['--', JSON.stringify({ query, variables }), ...expect.map(String), String(tasks)],
  ]);
  return JSON.parse(stdout.slice(stdout.lastIndexOf('{')));
}

/** Processor time used so far by the services and mongod, in milliseconds. */
export function cpu(system: System) {
  return sum(
    PROCESSES.map((name) => {
      const fields = readFileSync(`/proc/${system.pid(name)}/stat`, 'utf8').split(' ');
      return ((Number(fields[13]) + Number(fields[14])) * 1000) / TICKS_A_SECOND;
    }),
  );
}

/** Resident megabytes of the four services and the launcher. */
export function memory(system: System) {
  const pids = [system.launcher?.pid, ...PROCESSES.filter((name) => name !== 'mongod').map((name) => system.pid(name))];
  return sum(pids.map((pid) => Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024));
}

export const percentile = (values: number[], share: number) =>
  [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
