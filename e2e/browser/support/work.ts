import { expect, type User } from '../../support';
import { upload } from '../../support/transfer';

export const createProject = async (user: User, name = 'Launch'): Promise<string> =>
  (await user.mutate('createProject', { name }, '_id'))._id;
export const createTask = async (user: User, name: string, fields = {}): Promise<string> =>
  (await user.mutate('createTask', { name, ...fields }, '_id'))._id;
export const updateTask = (user: User, _id: string, fields: object) =>
  user.mutate('updateTask', { _id, ...fields }, '_id');
export const editTasks = (user: User, ids: string[], fields: object) =>
  user.mutate('editTasks', { updates: ids.map((_id) => ({ _id, ...fields })) }, 'changedIds');
export const deleteTask = (user: User, _id: string) => user.mutate('deleteTask', { _id });
export const setRole = (owner: User, { id }: User, role: string) =>
  owner.mutate('setMemberRole', { _id: id, role }, '_id');
export const createOrganization = async (user: User): Promise<string> =>
  (await user.mutate('createOrganization', { name: 'Elsewhere' }, '_id'))._id;

/** Waits until the gateway turns the user's present access token down. */
export const tokenRefused = (user: User) => expect.poll(() => user.outcome('{ getProjects { _id } }')).not.toBe('ok');

/** A project whose To Do column holds the names. */
export async function createBoard(user: User, ...names: string[]) {
  const projectId = await createProject(user);
  const ids: string[] = [];
  for (const name of names) ids.push(await createTask(user, name, { projectId }));
  return { projectId, ids, path: `/projects/${projectId}` };
}

interface List {
  filters?: object;
  sortBy?: object;
}

/** What the server holds, oldest first unless sorted. */
export const storedTasks = (user: User, { filters, sortBy }: List = {}, more = '') =>
  user.tasks(`_id name description status dueDate comments(limit: 30) { text } ${more}`, filters, sortBy && [sortBy]);

export const storedNames = async (user: User, list?: List) => (await storedTasks(user, list)).map(({ name }) => name);

/** Adds "Task 1", "Task 2" and so on, each due on the day that `dueOf` gives. */
export async function importTasks(user: User, projectId: string, count: number, dueOf = (_index: number) => '') {
  const lines = Array.from({ length: count }, (_, index) => `Task ${index + 1},${dueOf(index)}`);
  expect(await upload(user, ['Name,Due date', ...lines].join('\n'), `projectId=${projectId}`)).toMatchObject({
    skipped: 0,
  });
}
