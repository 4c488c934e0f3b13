import { expect, test } from 'vitest';
import { setToken } from '@/shared/api/token';
import { jwt, scriptGateway } from '@/shared/testing/gateway';
import { loadProjects, receiveProject } from './projects';
import { mirrorCache, useReplica } from './replica';

const project = (_id: string, name = _id) => ({
  __typename: 'Project',
  _id,
  name,
  color: null,
  isArchived: false,
  isPrivate: false,
  access: 'edit',
  deletedAt: null,
  members: [],
  columns: [],
});

test("a project's event needs no request, unless an answer that could undo it is on its way", async () => {
  const gateway = scriptGateway();
  gateway.graphql.mockReturnValue({ data: { getProjects: [project('a'), project('b')], trashed: [] } });
  setToken(jwt('ann', 'acme'));
  mirrorCache(new AbortController().signal);
  await loadProjects();

  expect([project('a', 'renamed'), project('c')].map(receiveProject)).toEqual([true, true]);
  expect(useReplica.getState().projects.map(({ name }) => name)).toEqual(['renamed', 'b', 'c']);
  expect(gateway.posts).toBe(1);

  const loading = loadProjects();
  expect(receiveProject(project('d'))).toBe(false);
  await loading;
});
