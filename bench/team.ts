import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { User, type Site } from '../e2e/support/api';
import { inParallel, mutateMany, nameOf, SMALL } from './jobs';

// The data of a team at work. Tasklane and Vikunja both get it, as far as they have the fields.

export const PROJECTS = ['board', 'support', 'releases', 'hiring'] as const;
/** Only its owner sees it. */
const PRIVATE_PROJECT = 'hiring';
export const PROJECT_WITH_WEBHOOK = 'releases';
export const LABELS = ['bug', 'design', 'customer', 'backend', 'later'];
const COLUMNS = ['todo', 'in_progress', 'review', 'done', 'ideas', 'ready', 'blocked', 'testing'];
const MEMBERS = 3;
const TASKS_AT_ONCE = 100;
const CHECKLIST = ['Agree on the scope', 'Do the work', 'Tell the customer'];

export const DESCRIPTION =
  'Customers who change their plan in the middle of a month get two bills, and write to us about it. Merge the two, ' +
  'show the days of each plan on a line of their own, and check the result against the examples from the support team.';

const pick = <T>(values: readonly T[], n: number) => values[n % values.length] as T;

/** Seven tasks of ten are on the board. The others are spread over the other projects. */
export const sampleTask = (n: number) => ({
  name: nameOf(n),
  description: DESCRIPTION,
  project: pick(PROJECTS, Math.max(0, (n % 10) - 6)),
  dueDate: `2027-0${(n % 9) + 1}-15`,
  labels: [pick(LABELS, n), pick(LABELS, n + 2)].slice(0, n % 3),
  isAssigned: n % 2 === 0,
  checklist: n % 4 === 0 ? CHECKLIST : [],
});

/** An address on loopback that accepts every webhook, for as long as the benchmark runs. */
export async function webhookReceiver() {
  const server = createServer((request, response) => request.resume().on('end', () => response.end()));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/**
 * A new organization with the tasks t0, t1, …, which have no checklists yet. Whoever is assigned to a task creates it, so
 * that it has a watcher and no mail is sent. The board's cards are spread evenly over its eight columns. `more`
 * gives a task further fields.
 */
export async function seedTeam(site: Site, tasks: number, more: (n: number) => object = () => ({})) {
  const owner = await User.signUp(site);
  const people = [owner];
  while (people.length <= MEMBERS) people.push(await owner.invite());
  for (const _id of PROJECTS)
    await owner.mutate('createProject', { _id, name: _id, isPrivate: _id === PRIVATE_PROJECT }, '_id');
  for (const _id of COLUMNS.slice(4))
    await owner.mutate('setColumn', { projectId: 'board', _id, name: _id, status: 'in_progress' }, '_id');

  function planned(n: number) {
    const { name, description, project, dueDate, labels, isAssigned } = sampleTask(n);
    const creator = project === PRIVATE_PROJECT ? owner : pick(people, Math.floor(n / 2));
    const columnId = project === 'board' ? pick(COLUMNS, Math.floor(n / 10)) : 'todo';
    const assigneeIds = isAssigned ? [creator.id] : [];
    return {
      creator,
      input: {
        _id: `t${n}`,
        name,
        description,
        projectId: project,
        columnId,
        dueDate,
        labels,
        assigneeIds,
        ...more(n),
      },
    };
  }
  await inParallel(tasks / TASKS_AT_ONCE, async (batch) => {
    const some = Array.from({ length: TASKS_AT_ONCE }, (_, i) => planned(batch * TASKS_AT_ONCE + i));
    for (const person of people) {
      const inputs = some.filter(({ creator }) => creator === person).map(({ input }) => input);
      await mutateMany(person, 'createTask', inputs);
    }
  });
  await owner.mutate('createWebhook', { url: await webhookReceiver(), projectId: PROJECT_WITH_WEBHOOK }, 'secret');
  return { owner, member: pick(people, 1) };
}

/** An ordinary team. Each item of a checklist is an edit of its own, which would take too long for a large one. */
export async function seedTeamWithChecklists(site: Site) {
  const team = await seedTeam(site, SMALL);
  const itemsOf = (n: number) =>
    sampleTask(n).checklist.map((text, i) => ({ taskId: `t${n}`, _id: `i${i}`, text, isDone: i === 0 }));
  await mutateMany(team.owner, 'setChecklistItem', Array.from({ length: SMALL }, (_, n) => itemsOf(n)).flat());
  return team;
}
