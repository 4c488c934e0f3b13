import { useState } from 'react';
import { Link } from 'react-router';
import { AuthCard } from '@/features/auth/AuthCard';
import { problemOf, problemOfResponse, throwNoAnswer } from '@/shared/api';
import { Button } from '@/shared/ui/Button';
import { Alert } from '@/shared/ui/Layout';
import { useT } from './locales';

/** Opening the link changes nothing, since mail scanners open links too. */
export default function UnsubscribePage() {
  const t = useT();
  const [isDone, setDone] = useState(false);
  const [failure, setFailure] = useState<string>();

  async function unsubscribe() {
    const response = await fetch(location.pathname, { method: 'POST' }).catch(throwNoAnswer);
    if (response.ok) setDone(true);
    else setFailure((await problemOfResponse(response)).message);
  }

  return (
    <AuthCard
      title={t(isDone ? 'unsubscribe.done' : 'unsubscribe.title')}
      intro={t(isDone ? 'unsubscribe.doneText' : 'unsubscribe.text')}
      footer={<Link to="/settings/notifications">{t('settings')}</Link>}
    >
      {!isDone && failure && <Alert>{failure}</Alert>}
      {!isDone && (
        <Button
          variant="primary"
          onClick={() => void unsubscribe().catch((error: unknown) => setFailure(problemOf(error).message))}
        >
          {t('unsubscribe.confirm')}
        </Button>
      )}
    </AuthCard>
  );
}
