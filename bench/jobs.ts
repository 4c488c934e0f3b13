import { mutation, User, type Site } from '../e2e/support/api';
import type { Job } from './measure';

const FIELDS = '_id orgId name isCompleted completedAt createdAt updatedAt';
const STATUSES = ['todo', 'in_progress', 'review', 'done'];
const OPEN = STATUSES.slice(0, 3);
/** The most aliases that a request may have. */
const SEED_BATCH = 100;

/** A new organization whose tasks t0, t1, … are spread evenly over the columns of one project. */
export async function seed(site: Site, tasks: number) {
  const user = await User.signUp(site);
  await user.mutate('createProject', { _id: 'board', name: 'Board' }, '_id');
  const slots = Array.from({ length: SEED_BATCH }, (_, i) => i);
  const query = `mutation(${slots.map((i) => `$t${i}: CreateTaskInput!`)}) { ${slots.map((i) => `t${i}: createTask(data: $t${i}) { _id }`)} }`;
  const task = (n: number) => ({
    _id: `t${n}`,
    name: `Task ${n} about ${n % 10 === 0 ? 'invoices' : 'planning'}`,
    projectId: 'board',
    status: STATUSES[n % 4],
    dueDate: `2027-0${(n % 9) + 1}-15`,
    assigneeId: n % 5 === 0 ? user.id : null,
  });
  let next = 0;
  await Promise.all(
    Array.from({ length: 8 }, async () => {
      while (next < tasks) {
        const first = (next += SEED_BATCH) - SEED_BATCH;
        await user.gql(query, Object.fromEntries(slots.map((i) => [`t${i}`, task(first + i)])));
      }
    }),
  );
  return user;
}

const list = (name: string, variables: object): Job => ({
  name,
  query: `query($filters: TaskFilters, $sortBy: [TaskSortBy!], $after: String) {
    getTasks(filters: $filters, sortBy: $sortBy, after: $after, limit: 50) { data { ${FIELDS} } } }`,
  variables,
  expect: ['"name":"Task ', 50],
});

export const READ_ONE: Job = {
  name: 'read one',
  query: `query($id: String!) { getTaskById(_id: $id) { ${FIELDS} } }`,
  variables: { id: 't<task>' },
  expect: ['"name":"Task ', 1],
};

/** Creating comes last, so that the others run on exactly the seeded tasks. */
export const BASIC: Job[] = [
  list('list 50 tasks', {}),
  READ_ONE,
  {
    name: 'rename one',
    query: mutation('updateTask', FIELDS),
    variables: { data: { _id: 't<task>', name: 'Task renamed <unique>' } },
    expect: ['"name":"Task renamed ', 1],
  },
  {
    name: 'create one',
    query: mutation('createTask', FIELDS),
    variables: { data: { name: 'Task created <unique>' } },
    expect: ['"name":"Task created ', 1],
  },
];

/** What the app asks for, whose cost should not depend on how many tasks there are. */
export async function views(user: User, tasks: number): Promise<Job[]> {
  const by = (field: string) => [{ field, method: 'asc' }];
  const deep = await user.gql(`{ getTasks(limit: 1, offset: ${tasks * 0.9}) { nextCursor } }`);
  return [
    list("a column's first page", { filters: { projectId: 'board', status: ['todo'] }, sortBy: by('position') }),
    list('Today', { filters: { dueTo: '2027-05-15', status: OPEN }, sortBy: by('dueDate') }),
    list('My tasks', { filters: { assigneeId: user.id, status: OPEN }, sortBy: by('dueDate') }),
    list('a search', { filters: { search: 'invoice' } }),
    list('a page deep by cursor', { after: deep.getTasks.nextCursor }),
    {
      name: 'a move',
      query: mutation('moveTask', 'status'),
      variables: { data: { _id: 't<task>', status: 'review', afterId: 't2' } },
      expect: ['"status":"review"', 1],
    },
  ];
}
