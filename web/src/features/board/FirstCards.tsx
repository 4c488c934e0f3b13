import { useEffect } from 'react';
import { useMatch } from 'react-router';
import { BY_POSITION } from '@/shared/offline/ordering';
import { prefetchTaskList, useLacksProjects } from '@/shared/work';

/**
 * On a device that does not know the board's columns yet, asks for its topmost cards beside them, which saves a round
 * trip. Whatever the columns turn out to be, those cards are the top of each.
 */
export function FirstCards() {
  const projectId = useMatch('/projects/:id')?.params.id;
  const lacksProjects = useLacksProjects();
  useEffect(() => {
    if (projectId && lacksProjects) prefetchTaskList({ filters: { projectId }, sortBy: BY_POSITION });
  }, [projectId, lacksProjects]);
  return null;
}
