import type { Member, Project } from '@/shared/offline/model';
import { useView } from '@/shared/offline/view';
import { useIsMember } from '@/shared/session';

// These only tidy the screen. The server enforces the rules.

/** Whether the user may change the tasks of this project or, without one, those of the inbox. */
export function useCanEdit(projectId: string | null | undefined) {
  const access = useView(({ projects }) =>
    projectId ? projects.find(({ _id }) => _id === projectId)?.access : undefined,
  );
  const isMember = useIsMember();
  return access ? access === 'edit' : isMember;
}

/** Whether the user may rename, share and delete the project. A guest never may. */
export const useCanManage = (project: Project) => useIsMember() && project.access === 'edit';

/** Whether someone sees this project or, without one, the inbox. */
export const sees = ({ _id, role }: Member, project: Project | undefined) =>
  (role !== 'guest' && !project?.isPrivate) || Boolean(project?.members.some(({ userId }) => userId === _id));

/** Whether a task can be put there. */
export const takesTasks = ({ isArchived, access }: Project) => !isArchived && access === 'edit';
