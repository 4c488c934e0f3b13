import { cache } from '@/shared/api/client';
import { ProjectsDocument } from '@/shared/api/generated/graphql';
import { loader } from './loading';
import type { Project } from './model';
import { useReplica } from './replica';

const load = loader(ProjectsDocument);
let loadsUnderWay = 0;

/** Also removes from the cache, and so from storage, the projects that the user no longer sees. */
export async function loadProjects() {
  const before = useReplica.getState().projects ?? [];
  loadsUnderWay++;
  await load().finally(() => loadsUnderWay--);
  const kept = new Set(useReplica.getState().projects?.map(({ _id }) => _id));
  for (const { _id } of before.filter((project) => !kept.has(project._id))) {
    cache.evict({ id: cache.identify({ __typename: 'Project', _id }) });
  }
}

/** Takes in a project from a live event. False if all have to be loaded instead, since an answer on its way could lack it. */
export function receiveProject(project: Project) {
  const known = useReplica.getState().projects;
  if (!known || loadsUnderWay > 0) return false;
  const isNew = !known.some(({ _id }) => _id === project._id);
  const all = isNew ? [...known, project] : known.map((other) => (other._id === project._id ? project : other));
  const data = {
    getProjects: all.filter(({ deletedAt }) => !deletedAt),
    trashed: all.filter(({ deletedAt }) => deletedAt),
  };
  cache.writeQuery({ query: ProjectsDocument, data });
  return true;
}
