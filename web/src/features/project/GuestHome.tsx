import { FolderOpen } from 'lucide-react';
import { Navigate } from 'react-router';
import { Page } from '@/shared/ui/Page';
import { EmptyState, Loading } from '@/shared/ui/State';
import { useProjects } from '@/shared/work';
import { useT } from './locales';

/** A guest has no inbox, and starts in their first project. */
export function GuestHome() {
  const t = useT();
  const { projects, isLoading } = useProjects();
  const first = projects.find(({ isArchived }) => !isArchived) ?? projects[0];
  if (first) return <Navigate replace to={`/projects/${first._id}${location.search}`} />;
  if (isLoading) return <Loading />;
  return (
    <Page title={t('projects')}>
      <EmptyState icon={FolderOpen} title={t('noneShared.title')} text={t('noneShared.text')} />
    </Page>
  );
}
