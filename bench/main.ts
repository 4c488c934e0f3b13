import { parseArgs } from 'node:util';
import { unpack } from '../e2e/support/setup';
import { startTasklane } from './contenders';
import { doWithoutWrk } from './load';
import { app } from './parts/app';
import { hidden } from './parts/hidden';
import { layouts } from './parts/layouts';
import { live } from './parts/live';
import { open } from './parts/open';
import { signIns } from './parts/signIns';
import { size } from './parts/size';
import { soak } from './parts/soak';
import { speed } from './parts/speed';
import { start } from './parts/start';
import { transfer } from './parts/transfer';
import { peer } from './peers';
import { FULL, SHORT, type Part } from './plan';
import { conclude } from './report';

/** In the order in which they run, on one system. */
const PARTS: Record<string, Part> = {
  start,
  speed,
  'sign-ins': signIns,
  live,
  open,
  app,
  layouts,
  size,
  hidden,
  soak,
  transfer,
};

/** The short form leaves out what the end-to-end specs check already. */
const LEFT_TO_SPECS = ['start', 'open', 'app', 'layouts', 'transfer'];

/** With --against native=FOLDER, these parts run on those executables too. */
const ALSO_NATIVE = [start, signIns];

/** And these only there. */
const ONLY_NATIVE = [soak];

/** The short form is over before that compiler would pay off. */
const WITHOUT_OPTIMIZING_COMPILER = { JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1' };

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { short: { type: 'boolean' }, against: { type: 'string', multiple: true } },
    });
    const unknown = positionals.find((name) => !(name in PARTS));
    if (unknown) throw new Error(`There is no part called ${unknown}. There are: ${Object.keys(PARTS).join(', ')}.`);

    const isWanted = (name: string) =>
      positionals.length ? positionals.includes(name) : !values.short || !LEFT_TO_SPECS.includes(name);
    return {
      parts: Object.entries(PARTS).flatMap(([name, part]) => (isWanted(name) ? [part] : [])),
      plan: values.short ? SHORT : FULL,
      peers: (values.against ?? []).map(peer),
    };
  } catch (mistake) {
    console.error(`bench: ${(mistake as Error).message}`);
    process.exit(2);
  }
}

const { parts, plan, peers } = readArguments();
const startNative = peers.find((one) => one.startNative)?.startNative;
if (plan === SHORT) doWithoutWrk();
const removePackage = unpack();
const system = await startTasklane(plan === SHORT ? WITHOUT_OPTIMIZING_COMPILER : {});
try {
  for (const part of parts) {
    if (!startNative || !ONLY_NATIVE.includes(part)) await part(system, plan, peers);
    if (startNative && [...ALSO_NATIVE, ...ONLY_NATIVE].includes(part)) {
      console.log('\nNative:');
      const native = await startNative();
      await part(native, plan, peers).finally(() => native.destroy());
    }
  }
} finally {
  await system.destroy();
  removePackage();
}
process.exit(conclude() ? 0 : 1);
