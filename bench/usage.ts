import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PROCESSES, type System } from '../e2e/support/system';
import { sum } from './statistics';

const MS_A_TICK = 1000 / Number(execFileSync('getconf', ['CLK_TCK']));

/** The fields of /proc/<pid>/stat, numbered as in proc(5). */
const stat = (pid: number | 'self', ...fields: number[]) => {
  const all = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/\(.*\)/, 'name')
    .split(' ');
  return sum(fields.map((field) => Number(all[field - 1])));
};

/** Processor time used so far, in milliseconds. */
export const cpu = (pid: number) => stat(pid, 14, 15) * MS_A_TICK;

/** The same for the whole machine, less this script and its load generators. So it holds any peer's database. */
export function machineCpu() {
  const ticks = /^cpu +(\d+) (\d+) (\d+) \d+ \d+ (\d+) (\d+)/.exec(readFileSync('/proc/stat', 'utf8')) ?? [];
  return (sum(ticks.slice(1).map(Number)) - stat('self', 14, 15, 16, 17)) * MS_A_TICK;
}

const megabytes = (field: string, pids: number[]) =>
  sum(
    pids.map(
      (pid) => Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024,
    ),
  );

/** Resident megabytes. */
export const memory = (...pids: number[]) => megabytes('VmRSS', pids);

/** The part of that which is not mapped from files, and so can be neither shared nor dropped. */
export const anonymousMemory = (...pids: number[]) => megabytes('RssAnon', pids);

/** Megabytes of a JVM's heap that survive a full collection, which this causes. It needs the JDK's jcmd. */
export function liveHeap(pid: number) {
  if (process.env.TASKLANE_NATIVE_DIR) return NaN;
  const jcmd = join(dirname(readlinkSync(`/proc/${pid}/exe`)), 'jcmd');
  const histogram = execFileSync(jcmd, [String(pid), 'GC.class_histogram'], { encoding: 'utf8', maxBuffer: 50 << 20 });
  return Number(/^Total +\d+ +(\d+)/m.exec(histogram)?.[1]) / 2 ** 20;
}

export const SERVICES = PROCESSES.filter((name) => name !== 'mongod');

export const servicesOf = (system: System) => SERVICES.map((name) => system.pid(name));

/** The launcher and the four services. */
export const processesOf = (system: System) => [system.launcher?.pid ?? NaN, ...servicesOf(system)];

/** The process that listens on a port of this machine. */
export function listenerOn(port: number) {
  const LISTENING = '0A';
  const sockets = ['tcp', 'tcp6']
    .flatMap((table) => orNone(() => readFileSync(`/proc/net/${table}`, 'utf8').split('\n')))
    .map((line) => line.trim().split(/\s+/))
    .filter(([, local, , state]) => state === LISTENING && parseInt(local?.split(':')[1] ?? '', 16) === port)
    .map((fields) => `socket:[${fields[9]}]`);
  const filesOf = (pid: string) =>
    orNone(() => readdirSync(`/proc/${pid}/fd`)).flatMap((fd) => orNone(() => [readlinkSync(`/proc/${pid}/fd/${fd}`)]));
  const pid = readdirSync('/proc').find(
    (name) => /^\d+$/.test(name) && filesOf(name).some((file) => sockets.includes(file)),
  );
  if (!pid) throw new Error(`No process of yours listens on port ${port}.`);
  return Number(pid);
}

/** Much in /proc is someone else's, or gone before it is read. */
function orNone(read: () => string[]) {
  try {
    return read();
  } catch {
    return [];
  }
}
