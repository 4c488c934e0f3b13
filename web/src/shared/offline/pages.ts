import { TaskPageDocument, type TaskPageQueryVariables, VersionPageDocument } from '@/shared/api/generated/graphql';
import { compareVersions, fetchTasks, reread } from './freshness';
import { ask } from './replica';
import { searchFor } from './search';

/** What a list needs to know of a page, whose tasks are in the replica by then. */
export interface Page {
  size: number;
  nextCursor: string | null;
  foundInComments?: string[];
}

export async function fetchWholePage(variables: TaskPageQueryVariables): Promise<Page> {
  const { getTasks } = await fetchTasks(ask(TaskPageDocument, variables), ({ getTasks }) => getTasks.data);
  const isFoundHere = variables.filters.search ? searchFor(variables.filters.search) : undefined;
  const foundInComments = isFoundHere && getTasks.data.filter((task) => !isFoundHere(task)).map(({ _id }) => _id);
  return { size: getTasks.data.length, nextCursor: getTasks.nextCursor, foundInComments };
}

/** For a page whose tasks this device is likely to have: asks for their versions, and then for those that differ. */
export async function fetchChangesOfPage(variables: TaskPageQueryVariables): Promise<Page> {
  const request = ask(VersionPageDocument, variables);
  const { data, outdatedIds } = await compareVersions(request, ({ getTasks }) => getTasks.data);
  await reread(outdatedIds);
  return { size: data.getTasks.data.length, nextCursor: data.getTasks.nextCursor };
}
