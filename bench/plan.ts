import type { System } from '../e2e/support/system';
import type { Peer } from './peers';

/** How long and how large a run is. Times are in seconds. */
export const FULL = {
  /** What the JVM's compilers need. */
  warmUp: 90,
  round: 5,
  rounds: 3,
  /** For the views whose latencies are compared. */
  turn: 1,
  turns: 5,
  largeOrganization: 100_000,
  otherOrganizations: 100,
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
  turn: 0.2,
  turns: 1,
  largeOrganization: 1_200,
  otherOrganizations: 2,
  tasksInProjects: 2_000,
  liveOrganizations: 3,
  soak: 2,
};

export type Part = (system: System, plan: Plan, peers: Peer[]) => Promise<void>;
