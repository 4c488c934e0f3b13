import type { Site, User } from '../../e2e/support/api';
import { appCount, appOperation, appPage } from '../documents';
import { createTasks, graphql, inParallel, nameOf, OPEN, seed, SMALL } from '../jobs';
import { inTurns, type Job } from '../load';
import type { Part } from '../plan';
import { row, table } from '../report';
import { seedTeam } from '../team';

const TASKS_OF_OTHERS = 100;

const BOARD = { projectId: 'board' };
const PRIORITIES = ['low', 'medium', 'high', 'urgent'];
/** Each sub-task is a transaction, so the large team gets no more than the small one. */
const PARENTS = 100;

/** A team whose tasks have something in every column of the table. */
async function seedForSorting(site: Site, tasks: number) {
  const { owner } = await seedTeam(site, tasks, (n) =>
    n % 3 === 0 ? { priority: PRIORITIES[n % 4], startDate: `2026-12-${10 + (n % 20)}` } : {},
  );
  await createTasks(owner, PARENTS, (n) => ({ ...BOARD, name: nameOf(n), parentId: `t${n * 10 + 1}` }));
  return owner;
}

/** The first page of each sort of a large table. That by status is a column's. */
const tableSorts = (user: User) =>
  (
    [
      ['number', {}, 'number'],
      ['name', {}, 'name'],
      ['priority', { priority: PRIORITIES }, '-priority'],
      ['assignee', { assigneeId: user.id }, 'dueDate'],
      ['start date', { hasStartDate: true }, 'startDate'],
      ['due date', { hasDueDate: true }, 'dueDate'],
      ['labels', { hasLabels: true }, 'firstLabel'],
      ['sub-tasks', { hasSubtasks: true }, 'progress'],
      ['age', {}, '-createdAt'],
      ['last change', {}, '-updatedAt'],
    ] as const
  ).map(([column, filters, order]) => appPage(user, `the table by ${column}`, { ...BOARD, ...filters }, order));

async function views(user: User, tasks: number): Promise<Job[]> {
  const column = { ...BOARD, columnId: 'todo' };
  const stillToDo = { status: OPEN, inArchivedProject: false };
  const today = { dueTo: '2027-05-15', ...stillToDo };
  const search = { search: 'invoice' };
  const deep = await user.gql(`{ getTasks(limit: 1, offset: ${tasks * 0.9}) { nextCursor } }`);
  const move = { data: { _id: 't<task>0', status: 'review', columnId: 'review', afterId: 't20' } };
  return [
    appPage(user, "a column's first page", column, 'position'),
    appPage(user, 'Today', today, 'dueDate'),
    appPage(user, 'My tasks', { assigneeId: user.id, ...stillToDo }, 'dueDate'),
    appPage(user, 'a search', search, '-createdAt'),
    appPage(user, 'the timeline', { ...BOARD, status: OPEN, hasDueDate: true }, 'dueDate'),
    ...tableSorts(user),
    appPage(user, 'a page deep by cursor', {}, 'createdAt', deep.getTasks.nextCursor),
    appCount(user, 'counting a column', column),
    appCount(user, 'counting Today', today),
    appCount(user, 'counting a search', search),
    {
      ...graphql(user, 'a move', appOperation('MoveTask'), move, ['"status":"review"', 1]),
      // Every tenth task is on the board. These leave enough cards in the first column for its page.
      tasks: { first: 80, last: 99 },
    },
  ];
}

/** Whether the app's own requests slow down as an organization grows, in an installation that holds many others. */
export const size: Part = async (system, plan) => {
  await inParallel(plan.otherOrganizations, () => seed(system, TASKS_OF_OTHERS));
  const groups: Job[][] = [];
  for (const tasks of [SMALL, plan.largeOrganization])
    groups.push(await views(await seedForSorting(system, tasks), tasks));
  const [small = [], large = []] = await inTurns(groups, plan);

  table('p50 on one connection (ms)', `${SMALL} tasks`, `${plan.largeOrganization} tasks`, 'Ratio');
  groups[0]?.forEach(({ name }, i) =>
    row(name, small[i] ?? NaN, large[i] ?? NaN, (large[i] ?? NaN) / (small[i] ?? NaN)),
  );
};
