import { Compass, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Boundary } from '@/shared/ui/Boundary';
import { Button, ButtonLink } from '@/shared/ui/Button';
import { Page } from '@/shared/ui/Page';
import { EmptyState } from '@/shared/ui/State';
import { useT } from './locales';

export function NotFound() {
  const t = useT();
  return (
    <Page title={t('notFound.title')}>
      <EmptyState icon={Compass} title={t('notFound.title')} text={t('notFound.text')}>
        <ButtonLink to="/">{t('notFound.home')}</ButtonLink>
      </EmptyState>
    </Page>
  );
}

/** Also catches a script that failed to load, which a reload cures. */
export function ErrorBoundary({ children }: { children: ReactNode }) {
  const t = useT();
  const crash = (
    <EmptyState icon={TriangleAlert} title={t('crash.title')} text={t('crash.text')}>
      <Button onClick={() => location.reload()}>{t('crash.reload')}</Button>
    </EmptyState>
  );
  return <Boundary fallback={crash}>{children}</Boundary>;
}
