// The app's own data layer under a screen that only records what it would show. The simulation drives it directly,
// which allows hundreds of edits in the time that a few would take through the real screens.
import { ApolloProvider } from '@apollo/client/react';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { client } from '@/shared/api';
import { startSession } from '@/shared/session';
import * as work from '@/shared/work';
import { VIEWS } from './views';

const app = {
  work,
  lists: {} as Record<string, work.TaskList & { total?: number }>,
  projects: [] as work.Project[],
  trashedProjects: [] as work.Project[],
  links: [] as ReturnType<typeof work.useLinks>,
  status: undefined as ReturnType<typeof work.useSyncStatus> | undefined,
  refused: [] as ReturnType<typeof work.useRefusedEdits>,
};

declare global {
  interface Window {
    app: typeof app;
  }
}

function List({ name }: { name: keyof typeof VIEWS }) {
  const list = work.useTaskList(VIEWS[name]);
  app.lists[name] = { ...list, total: work.useTotal(list) };
  return null;
}

function Status() {
  app.projects = work.useProjects().projects;
  app.trashedProjects = work.useTrashedProjects();
  app.links = work.useLinks();
  app.status = work.useSyncStatus();
  app.refused = work.useRefusedEdits();
  return null;
}

window.app = app;
await startSession();
const lists = Object.keys(VIEWS).map((name) => createElement(List, { key: name, name }));
createRoot(document.createElement('div')).render(
  createElement(ApolloProvider, { client }, createElement(Status), lists),
);
