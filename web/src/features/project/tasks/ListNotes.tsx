import { Alert } from '@/shared/ui/Layout';
import { Loading } from '@/shared/ui/State';
import { useT } from '../locales';
import type { ProjectTasks } from './useProjectTasks';

/** Says why tasks are missing, if any are. */
export function ListNotes({ list: { isLoading, error, isCutShort, tasks } }: { list: ProjectTasks }) {
  const t = useT();
  if (isLoading) return <Loading />;
  return (error ?? isCutShort) && <Alert>{error?.message ?? t('cutShort', { count: tasks.length })}</Alert>;
}
