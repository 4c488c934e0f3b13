import { LogOut } from 'lucide-react';
import { lazy, useState } from 'react';
import { signOut } from '@/shared/session';
import { Button, IconButton } from '@/shared/ui/Button';
import { LazyOverlay } from '@/shared/ui/LazyOverlay';
import { useSyncStatus } from '@/shared/work';
import { useT } from './locales';

const ConfirmDialog = lazy(async () => ({ default: (await import('@/shared/ui/Dialog')).ConfirmDialog }));

export function SignOutButton({ hasText = false }) {
  const t = useT();
  const { unsaved } = useSyncStatus();
  const [isAsking, setAsking] = useState(false);
  const onClick = () => (unsaved > 0 ? setAsking(true) : void signOut());
  return (
    <>
      {hasText ? (
        <Button onClick={onClick}>{t('signOut.button')}</Button>
      ) : (
        <IconButton icon={LogOut} label={t('signOut.button')} onClick={onClick} />
      )}
      <LazyOverlay close={() => setAsking(false)}>
        {isAsking && (
          <ConfirmDialog
            title={t('signOut.title')}
            text={t('signOut.warning', { count: unsaved })}
            confirm={t('signOut.confirm')}
            onConfirm={() => void signOut()}
            onClose={() => setAsking(false)}
          />
        )}
      </LazyOverlay>
    </>
  );
}
