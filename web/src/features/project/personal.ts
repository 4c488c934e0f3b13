import { useNavigate } from 'react-router';
import { showMessage } from '@/shared/api';
import { newId } from '@/shared/api/ids';
import { useIsMember, useMe } from '@/shared/session';
import { createProject, useProjects } from '@/shared/work';
import { useT } from './locales';

/** To the server it is a private project like any other. The app knows it by its id, whatever it is renamed to. */
const ID_PREFIX = 'personal-';

/** Gives what creates and opens the user's personal project, unless they have one or may not create projects. */
export function useCreatePersonalProject() {
  const t = useT();
  const navigate = useNavigate();
  const myId = useMe()._id;
  const { projects, isLoading } = useProjects();
  const hasOne = projects.some(({ _id, members }) => _id.startsWith(ID_PREFIX) && members[0]?.userId === myId);
  if (!useIsMember() || isLoading || hasOne) return undefined;
  return () => {
    const id = createProject({ name: t('personal.name'), isPrivate: true }, ID_PREFIX + newId());
    showMessage({ id: 'personal', type: 'info', text: t('privateHint') });
    void navigate(`/projects/${id}?view=list`);
  };
}
