import { readFileSync } from 'node:fs';
import { addTypenameToDocument } from '@apollo/client/utilities';
import { parse, print, separateOperations } from 'graphql';
import type { Client } from '../e2e/support/api';
import { graphql } from './jobs';
import type { Job } from './load';

const read = (name: string) =>
  readFileSync(new URL(`../web/src/shared/offline/${name}.graphql`, import.meta.url), 'utf8');
const operations = separateOperations(parse(read('replica') + read('edits')));

/** One of the app's own operations, as Apollo sends it. */
export function appOperation(name: string) {
  const operation = operations[name];
  if (!operation) throw new Error(`The app has no operation called ${name}`);
  return print(addTypenameToDocument(operation));
}

export const PAGE = 50;

/** A page of whole tasks, as the app asks for it. A `-` before the field sorts downwards. */
export function appPage(client: Client, name: string, filters: object, order: string, after?: string): Job {
  const sortBy = { field: order.replace('-', ''), method: order.startsWith('-') ? 'desc' : 'asc' };
  const variables = { filters, sortBy, after, limit: PAGE };
  return graphql(client, name, appOperation('TaskPage'), variables, ['"name":"Task ', PAGE]);
}

/** The same page as the app asks for it if the device has read it before: only its tasks' ids and versions. */
export const asVersions = (page: Job, name: string): Job => ({
  ...page,
  name,
  body: JSON.stringify({ ...JSON.parse(page.body), query: appOperation('VersionPage') }),
  expect: ['"version":', PAGE],
});

/** Adds a filter that excludes no task and differs each time, so that the server has kept no page for the request. */
export const neverAsked = (filters: object) => ({ ...filters, _id: { ne: '<unique>' } });

export const appCount = (client: Client, name: string, filters: object) =>
  graphql(client, name, appOperation('TaskCount'), { filters, upTo: 1_001 }, ['"total":', 1]);
