import { create } from 'zustand';
import { currentOwner } from '@/shared/api/token';
import type { Label, Project, SavedView, Task, TaskLink } from './model';
import { useQueue, waitingFor } from './queue';
import { replayTasks } from './replay';
import { replayLabels, replayLinks, replayViews } from './replayLookups';
import { replayProjects } from './replayProjects';
import { useReplica } from './replica';

const NO_PROJECTS: Project[] = [];
const NO_LABELS: Label[] = [];
const NO_LINKS: TaskLink[] = [];
const NO_VIEWS: SavedView[] = [];

/** Kept while the projects stay the same, so that a change to a task renders no list of projects again. */
let sorted = { all: NO_PROJECTS, projects: NO_PROJECTS, trashedProjects: NO_PROJECTS };

function sortOutTrash(all: Project[]) {
  if (all !== sorted.all) {
    sorted = {
      all,
      projects: all.filter(({ deletedAt }) => !deletedAt),
      trashedProjects: all.filter(({ deletedAt }) => deletedAt),
    };
  }
  return sorted;
}

/** A task is out of sight as soon as its project is, before the replica has forgotten it. */
function inSight(tasks: ReadonlyMap<string, Task>, projects: Project[]) {
  const ids = new Set<string | null>([null, ...projects.map(({ _id }) => _id)]);
  const isShown = ({ projectId }: Task) => ids.has(projectId);
  return [...tasks.values()].every(isShown) ? tasks : new Map([...tasks].filter(([, task]) => isShown(task)));
}

function compute() {
  const replica = useReplica.getState();
  const waiting = waitingFor(currentOwner());
  const { projects, trashedProjects } = sortOutTrash(replayProjects(replica.projects ?? NO_PROJECTS, waiting));
  const tasks = replayTasks(replica.tasks, waiting, replica.projects, replica.me?.timeZone);
  return {
    waiting,
    projects,
    trashedProjects,
    tasks: replica.projects ? inSight(tasks, projects) : tasks,
    labels: replayLabels(replica.labels ?? NO_LABELS, waiting),
    links: replayLinks(replica.links ?? NO_LINKS, waiting),
    views: replayViews(replica.views ?? NO_VIEWS, waiting),
  };
}

/** What the user sees: the server's state with their waiting edits on top. Dropping an edit is all a rollback takes. */
export const useView = create(compute);

const recompute = () => useView.setState(compute());
useReplica.subscribe(recompute);
useQueue.subscribe(recompute);
