import { cache } from '@/shared/api/client';
import { ProjectsDocument } from '@/shared/api/generated/graphql';
import { loader } from './loading';
import type { Project } from './model';
import { useReplica } from './replica';

const load = loader(ProjectsDocument);
let loadsUnderWay = 0;

export async function loadProjects() {
  loadsUnderWay++;
  await load().finally(() => loadsUnderWay--);
}

/**
 * Takes in a project from a live event. False if all have to be loaded instead: projects have no version, so an answer
 * that is on its way could undo the event.
 */
export function receiveProject(project: Project) {
  const known = useReplica.getState().projects;
  if (!known || loadsUnderWay > 0) return false;
  const isNew = !known.some(({ _id }) => _id === project._id);
  const getProjects = isNew ? [...known, project] : known.map((other) => (other._id === project._id ? project : other));
  cache.writeQuery({ query: ProjectsDocument, data: { getProjects } });
  return true;
}
