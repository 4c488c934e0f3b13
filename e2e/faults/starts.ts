// Starts Tasklane again and again, and uses it at once each time. Some races exist only in a process's first moments.
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { User } from '../support/api';
import { unpack } from '../support/setup';
import { System } from '../support/system';
import { SERVICES } from './cluster';

/** A lost answer shows as a call that runs into its deadline of 8 s, or as a mail that waits for a timeout. */
const JOURNEY_WITHIN = 7_000;

const count = Number(process.argv[2]);
if (!Number.isInteger(count) || count < 1 || count > 10_000) {
  console.error('starts: Say how many, from 1 to 10000.');
  process.exit(2);
}

const removePackage = unpack();
const system = await System.start();
const logs = SERVICES.map((name) => join(system.data, 'logs', `${name}.log`));
let [clean, longest] = [0, 0];
try {
  for (; clean < count; clean++) {
    if (clean > 0) await system.up();
    const began = Date.now();
    await (await User.signUp(system)).mutate('createTask', { name: 'First' }, '_id');
    longest = Math.max(longest, Date.now() - began);
    const complaints = logs.flatMap((log) => readFileSync(log, 'utf8').match(/^.* (WARN|ERROR) .*$/gm) ?? []);
    if (longest > JOURNEY_WITHIN || complaints.length > 0)
      throw new Error([`It took ${longest} ms.`, ...complaints].join('\n'));
    await system.stop();
    for (const log of logs) truncateSync(log);
    if ((clean + 1) % 10 === 0) console.log(`${clean + 1} clean starts`);
  }
  await system.destroy();
} catch (failure) {
  console.error(`Start ${clean + 1} was not clean. The logs are in ${system.data}.`, failure);
  await system.stop();
}
removePackage();
console.log(`The slowest sign-up with its first task took ${longest} ms.`);
console.log(`starts: ${clean} passed, ${clean < count ? 1 : 0} failed`);
process.exit(clean < count ? 1 : 0);
