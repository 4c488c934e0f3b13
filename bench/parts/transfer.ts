import { setTimeout } from 'node:timers/promises';
import { User, type Json } from '../../e2e/support/api';
import { download, upload } from '../../e2e/support/transfer';
import { nameOf, seed, SMALL } from '../jobs';
import type { Part } from '../plan';
import { check, row, table } from '../report';
import { median, percentile } from '../statistics';
import { memory } from '../usage';

const times = <T>(count: number, make: (n: number) => T) => Array.from({ length: count }, (_, n) => make(n));

const csv = (tasks: number) =>
  [
    'Name,Status,Due date,Labels,Notes',
    ...times(tasks, (n) => `${nameOf(n)},To do,2027-01-15,imported,A note on task ${n}`),
  ].join('\n');

const longText = (n: number) => times(500, (word) => `word${(n + word) % 9_000}`).join(' ');

/** The cards of the Trello board below, without their comments. */
const longCsv = (tasks: number) => ['Name,Notes', ...times(tasks, (n) => `${nameOf(n)},${longText(n)}`)].join('\n');

/** Close to the limit of 50 MiB. */
const trello = (cards: number) =>
  JSON.stringify({
    name: 'Long cards',
    lists: [{ id: 'list', name: 'Doing' }],
    cards: times(cards, (n) => ({
      id: `c${n}`,
      idList: 'list',
      name: nameOf(n),
      desc: longText(n),
    })),
    actions: times(cards, (n) => ({ type: 'commentCard', data: { card: { id: `c${n}` }, text: 'A comment' } })),
  });

/** Each task blocks the next, and they share 200 coloured labels. */
const chain = (tasks: number) =>
  JSON.stringify({
    tasklane: 1,
    projects: [{ id: 'plan', name: 'Plan' }],
    tasks: times(tasks, (n) => ({ id: `t${n}`, name: nameOf(n), projectId: 'plan', labels: [`l${n % 200}`] })),
    relations: times(tasks - 1, (n) => ({ taskId: `t${n}`, kind: 'blocks', otherId: `t${n + 1}` })),
    labels: times(200, (n) => ({ name: `l${n}`, color: 'teal' })),
  });

/** Of five tasks, four are sub-tasks of the first. */
const families = (tasks: number) =>
  JSON.stringify({
    tasklane: 1,
    tasks: times(tasks, (n) => ({ id: `t${n}`, name: nameOf(n), parentId: n % 5 ? `t${n - (n % 5)}` : undefined })),
  });

/** Imports and exports, and how long someone in another organization waits for a list meanwhile. */
export const transfer: Part = async (system) => {
  const neighbour = await seed(system, SMALL);

  async function timed(name: string, work: () => Promise<boolean>) {
    const began = performance.now();
    let seconds = 0;
    const running = work().finally(() => (seconds = (performance.now() - began) / 1000));
    const waits = [];
    let resident = 0;
    for (; !seconds; await setTimeout(20)) {
      const asked = performance.now();
      await neighbour.gql('{ getTasks(limit: 50) { data { name } } }');
      waits.push(performance.now() - asked);
      resident = Math.max(resident, memory(system.pid('task-service')));
    }
    check(name, await running);
    row(name, seconds, median(waits), percentile(waits, 1), resident);
  }

  const timedUpload = (name: string, user: User, file: string, isRight: (report: Json) => boolean) =>
    timed(`${name}, ${(file.length / 2 ** 20).toFixed(1)} MiB`, async () => isRight(await upload(user, file)));
  const importAll = async (name: string, file: string, tasks: number, user?: User) =>
    timedUpload(name, user ?? (await User.signUp(system)), file, ({ created }) => created === tasks);

  table('File', 'Time (s)', "A neighbour's list: p50 (ms)", 'Its longest (ms)', "task-service's memory (MB)");
  await importAll('CSV, 10,000 tasks', csv(10_000), 10_000);
  const owner = await User.signUp(system);
  await importAll('CSV, 100,000 tasks', csv(100_000), 100_000, owner);
  await timedUpload('the same again', owner, csv(100_000), ({ skipped }) => skipped === 100_000);
  let exported = '';
  await timed('those tasks exported as JSON', async () =>
    (exported = await (await download(owner, 'json')).text()).endsWith('}\n'),
  );
  await importAll('that export imported', exported, 100_000);
  await importAll('CSV, 10,000 tasks of 500 words', longCsv(10_000), 10_000);
  await importAll('Trello, 10,000 cards of 500 words', trello(10_000), 10_000);
  await importAll('JSON, 5,000 tasks, of which 4,000 are sub-tasks', families(5_000), 5_000);
  const planner = await User.signUp(system);
  await importAll('JSON, 5,000 tasks that each block the next', chain(5_000), 5_000, planner);
  await timed('that project duplicated', async () => {
    await planner.mutate('duplicateProject', { _id: 'plan', withTasks: true }, '_id');
    return (await planner.gql('{ getTaskLinks { kind } }')).getTaskLinks.length === 2 * 4_999;
  });
  await timedUpload('CSV, 100,001 tasks, refused', owner, csv(100_001), ({ code }) => code === 'invalidInput');
};
