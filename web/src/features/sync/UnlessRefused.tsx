import { lazy, type ReactNode, Suspense } from 'react';
import { idCreatedBy } from '@/shared/offline/refusals';
import { useRefusedEdits } from '@/shared/work';

const RefusedCreation = lazy(() => import('./refused/RefusedCreation'));

/** For the page of a task or a project that is not there. If the server refused to create it, this says why instead. */
export function UnlessRefused({ id, children }: { id: string; children: ReactNode }) {
  const refused = useRefusedEdits().find(({ edit }) => idCreatedBy(edit) === id);
  return <Suspense>{refused ? <RefusedCreation queued={refused} /> : children}</Suspense>;
}
