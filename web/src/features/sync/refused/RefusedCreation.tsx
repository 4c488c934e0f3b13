import { TriangleAlert } from 'lucide-react';
import type { QueuedEdit } from '@/shared/offline/model';
import { EmptyState } from '@/shared/ui/State';
import { useT } from './locales';
import { RefusedEdit } from './RefusedEdit';
import styles from '../sync.module.css';

export default function RefusedCreation({ queued }: { queued: QueuedEdit }) {
  const t = useT();
  return (
    <EmptyState icon={TriangleAlert} title={t('notCreated.title')} text={t('notCreated.text')}>
      <div role="list" className={styles.notCreated}>
        <RefusedEdit queued={queued} />
      </div>
    </EmptyState>
  );
}
