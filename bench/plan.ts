import type { System } from '../e2e/support/system';
import type { Contender } from './peers';

/** How long and how large a run is. Times are in seconds. */
export const FULL = {
  warmUp: 30,
  round: 5,
  rounds: 3,
  /** Of one second each, for the views whose latencies are compared. */
  turns: 7,
  /** Requests a second: a quiet server, and about half of what the peers can take. */
  fixedRates: [100, 250],
  largeOrganization: 100_000,
  otherOrganizations: 1_000,
  tasksInProjects: 20_000,
  liveOrganizations: 100,
  soak: 600,
};

export type Plan = typeof FULL;

/** For checking answers. Its figures mean nothing. */
export const SHORT: Plan = {
  warmUp: 0,
  round: 1,
  rounds: 1,
  turns: 1,
  fixedRates: [],
  largeOrganization: 2_000,
  otherOrganizations: 2,
  tasksInProjects: 2_000,
  liveOrganizations: 3,
  soak: 2,
};

export type Part = (system: System, plan: Plan, peers: (() => Promise<Contender>)[]) => Promise<void>;
