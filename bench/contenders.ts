import type { User } from '../e2e/support/api';
import { System } from '../e2e/support/system';
import { appOperation, appPage, asVersions, neverAsked } from './documents';
import { basics, graphql, seed, SMALL } from './jobs';
import type { Job } from './load';
import { seedTeamWithChecklists } from './team';
import { processesOf } from './usage';

/** In the order in which they run. Writes come last, so that reads meet exactly the seeded tasks. */
export const JOBS = {
  page: 'a page of 50 whole tasks',
  joined: 'the same with project and assignee',
  unasked: 'a page that nobody has asked for lately',
  versions: 'the versions of a page that the device has',
  list: 'list 50, seven small fields',
  read: 'read one',
  rename: 'rename one',
  edit: 'rename a whole task in the team',
  create: 'create one',
};

export type Jobs = Partial<Record<keyof typeof JOBS, Job>>;

/** A task manager that is running, seeded and ready to be measured. */
export interface Contender {
  name: string;
  jobs: Jobs;
  pids: number[];
  /** If it is a Tasklane. */
  system?: System;
}

const JOINS = 'project { _id name color __typename } assignee { _id name email __typename }';

/** The app's own requests. */
export function teamJobs({ owner, member }: { owner: User; member: User }) {
  const column = { projectId: 'board', columnId: 'todo' };
  const page = appPage(member, JOBS.page, column, 'position');
  const renaming = { data: { _id: 't<task>', name: 'Task renamed <unique>', mutationId: 'm<unique>' } };
  return {
    page,
    joined: { ...page, name: JOBS.joined, body: page.body.replace('...Task', `...Task ${JOINS}`) },
    unasked: appPage(member, JOBS.unasked, neverAsked(column), 'position'),
    versions: asVersions(page, JOBS.versions),
    edit: graphql(owner, JOBS.edit, appOperation('UpdateTask'), renaming, ['"name":"Task renamed ', 1]),
  };
}

/** Seeds the system. With `restart` it is then started again, so that its first job finds it cold. */
export async function tasklane(name: string, system: System, restart: boolean): Promise<Contender> {
  const jobs = { ...teamJobs(await seedTeamWithChecklists(system)), ...basics(await seed(system, SMALL)) };
  if (restart) await system.stop().then(() => system.up());
  return { name, jobs, pids: processesOf(system), system };
}

/** A token has to outlast the longest part. */
export const startTasklane = (env = {}) => System.start({ env: { TASKLANE_ACCESS_TOKEN_TTL: '1h', ...env } });
