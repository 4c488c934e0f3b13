import { Link, Navigate } from 'react-router';
import { useSessionStatus } from '@/shared/session';
import { AuthCard } from './AuthCard';
import { useT } from './locales';
import { useKnownEmail, useReturnTo } from './returnTo';
import { SignInForm } from './SignInForm';

export default function SignInPage() {
  const t = useT();
  const destination = useReturnTo();
  const email = useKnownEmail();
  const status = useSessionStatus();

  if (status === 'signedIn') return <Navigate to={destination} replace />;
  return (
    <AuthCard
      title={t('signIn.title')}
      footer={
        <>
          {t('signIn.newHere')} <Link to="/signUp">{t('signIn.signUp')}</Link>
        </>
      }
    >
      <SignInForm typed={{ email }} />
      <Link to="/resetPassword">{t('signIn.forgot')}</Link>
    </AuthCard>
  );
}
