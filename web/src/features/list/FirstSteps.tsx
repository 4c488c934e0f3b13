import { lazy, useState } from 'react';
import { useRole } from '@/shared/session';
import { Button, ButtonLink } from '@/shared/ui/Button';
import { LazyOverlay } from '@/shared/ui/LazyOverlay';
import styles from './list.module.css';
import { useT } from './locales';

const ProjectDialog = lazy(() => import('@/features/project/ProjectDialog'));

/** The ways to fill an empty Tasklane, as far as the user's role allows them. */
export function FirstSteps() {
  const t = useT();
  const role = useRole();
  const [isCreating, setCreating] = useState(false);
  if (role === 'viewer' || role === 'guest') return null;
  return (
    <div className={styles.steps}>
      <Button variant="primary" onClick={() => setCreating(true)}>
        {t('steps.project')}
      </Button>
      {role !== 'member' && <ButtonLink to="/settings/team">{t('steps.invite')}</ButtonLink>}
      <ButtonLink to="/settings/data">{t('steps.import')}</ButtonLink>
      <LazyOverlay close={() => setCreating(false)}>
        {isCreating && <ProjectDialog onClose={() => setCreating(false)} />}
      </LazyOverlay>
    </div>
  );
}
