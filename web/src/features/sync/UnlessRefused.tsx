import { lazy, type ReactNode, Suspense } from 'react';
import type { Edit } from '@/shared/offline/model';
import { useRefusedEdits } from '@/shared/work';

const RefusedCreation = lazy(() => import('./refused/RefusedCreation'));

function idCreatedBy(edit: Edit) {
  if (edit.kind === 'createTask' || edit.kind === 'duplicateTask') return edit.taskId;
  if (edit.kind === 'createProject' || edit.kind === 'duplicateProject') return edit.projectId;
}

/** For the page of a task or a project that is not there. If the server refused to create it, this says why instead. */
export function UnlessRefused({ id, children }: { id: string; children: ReactNode }) {
  const refused = useRefusedEdits().find(({ edit }) => idCreatedBy(edit) === id);
  return <Suspense>{refused ? <RefusedCreation queued={refused} /> : children}</Suspense>;
}
