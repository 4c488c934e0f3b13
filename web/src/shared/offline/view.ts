import { create } from 'zustand';
import { currentOwner } from '@/shared/api/token';
import { useQueue, waitingFor } from './queue';
import { replayProjects, replayTasks } from './replay';
import { useReplica } from './replica';

function compute() {
  const { tasks, projects = [] } = useReplica.getState();
  const waiting = waitingFor(currentOwner());
  return { waiting, tasks: replayTasks(tasks, waiting), projects: replayProjects(projects, waiting) };
}

/** What the user sees: the server's state with their waiting edits on top. Dropping an edit is all a rollback takes. */
export const useView = create(compute);

const recompute = () => useView.setState(compute());
useReplica.subscribe(recompute);
useQueue.subscribe(recompute);
