import { mutation, User, type Client, type Site } from '../e2e/support/api';
import type { Job } from './load';

/** The tasks of an ordinary organization. */
export const SMALL = 1_000;
export const CONNECTIONS = 32;

const FIELDS = '_id orgId name isCompleted completedAt createdAt updatedAt';
export const STATUSES = ['todo', 'in_progress', 'review', 'done'];
export const OPEN = STATUSES.slice(0, 3);
/** The most aliases that a request may have. */
const SEED_BATCH = 100;

export type Basics = Record<'list' | 'read' | 'rename' | 'create', Job>;

export const nameOf = (n: number) => `Task ${n} about ${n % 10 === 0 ? 'invoices' : 'planning'}`;

/** Calls `work` with 0 to count - 1, eight at a time. */
export async function inParallel(count: number, work: (n: number) => Promise<unknown>) {
  let next = 0;
  const worker = async () => {
    while (next < count) await work(next++);
  };
  await Promise.all(Array.from({ length: 8 }, worker));
}

export function createTasks(client: Client, count: number, task: (n: number) => object) {
  const slots = Array.from({ length: SEED_BATCH }, (_, i) => i);
  const query = `mutation(${slots.map((i) => `$t${i}: CreateTaskInput!`)}) { ${slots.map((i) => `t${i}: createTask(data: $t${i}) { _id }`)} }`;
  return inParallel(count / SEED_BATCH, (batch) =>
    client.gql(query, Object.fromEntries(slots.map((i) => [`t${i}`, task(batch * SEED_BATCH + i)]))),
  );
}

/** A new organization whose tasks t0, t1, … are spread evenly over the columns of one project. */
export async function seed(site: Site, tasks: number) {
  const user = await User.signUp(site);
  await user.mutate('createProject', { _id: 'board', name: 'Board' }, '_id');
  await createTasks(user, tasks, (n) => ({
    _id: `t${n}`,
    name: nameOf(n),
    projectId: 'board',
    status: STATUSES[n % 4],
    dueDate: `2027-0${(n % 9) + 1}-15`,
    assigneeId: n % 5 === 0 ? user.id : null,
  }));
  return user;
}

export function graphql(client: Client, name: string, query: string, variables: object, expect: Job['expect']): Job {
  return {
    name,
    method: 'POST',
    url: `http://127.0.0.1:${new URL(client.site.url).port}/graphql`,
    token: client.token,
    body: JSON.stringify({ query, variables }),
    tasks: { first: 0, last: SMALL - 1 },
    expect,
  };
}

export function basics(client: Client): Basics {
  return {
    list: graphql(client, 'list 50 tasks', `{ getTasks(limit: 50) { data { ${FIELDS} } } }`, {}, ['"name":"Task ', 50]),
    read: graphql(
      client,
      'read one',
      `query($id: String!) { getTaskById(_id: $id) { ${FIELDS} } }`,
      { id: 't<task>' },
      ['"name":"Task ', 1],
    ),
    rename: graphql(
      client,
      'rename one',
      mutation('updateTask', FIELDS),
      { data: { _id: 't<task>', name: 'Task renamed <unique>' } },
      ['"name":"Task renamed ', 1],
    ),
    create: graphql(client, 'create one', mutation('createTask', FIELDS), { data: { name: 'Task created <unique>' } }, [
      '"name":"Task created ',
      1,
    ]),
  };
}

/** What the app asks for. Only the cost of a count, which follows a first page, should grow with the tasks. */
export async function views(user: User, tasks: number): Promise<Job[]> {
  const query = `query($filters: TaskFilters, $sortBy: [TaskSortBy!], $after: String) {
    getTasks(filters: $filters, sortBy: $sortBy, after: $after, limit: 50) { data { ${FIELDS} } } }`;
  const list = (name: string, variables: object) => graphql(user, name, query, variables, ['"name":"Task ', 50]);
  const count = (name: string, filters: object, total: number) =>
    graphql(
      user,
      name,
      'query($filters: TaskFilters) { getTasks(filters: $filters, limit: 1) { total } }',
      { filters },
      [`"total":${total}}`, 1],
    );
  const by = (field: string) => [{ field, method: 'asc' }];
  const deep = await user.gql(`{ getTasks(limit: 1, offset: ${tasks * 0.9}) { nextCursor } }`);
  return [
    list("a column's first page", { filters: { projectId: 'board', status: ['todo'] }, sortBy: by('position') }),
    list('Today', { filters: { dueTo: '2027-05-15', status: OPEN, inArchivedProject: false }, sortBy: by('dueDate') }),
    list('My tasks', {
      filters: { assigneeId: user.id, status: OPEN, inArchivedProject: false },
      sortBy: by('dueDate'),
    }),
    list('a search', { filters: { search: 'invoice' } }),
    list('a page deep by cursor', { after: deep.getTasks.nextCursor }),
    count("a project's count", { projectId: 'board' }, tasks),
    count("a search's count", { search: 'invoice' }, tasks / 10),
    {
      ...graphql(
        user,
        'a move',
        mutation('moveTask', 'status'),
        { data: { _id: 't<task>', status: 'review', afterId: 't2' } },
        ['"status":"review"', 1],
      ),
      // Leaves enough cards in the first column for its page.
      tasks: { first: SMALL / 2, last: SMALL - 1 },
    },
  ];
}
