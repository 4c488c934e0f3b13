import { Link, Navigate, useSearchParams } from 'react-router';
import { useT as useCredentialsT } from '@/features/credentials/locales';
import { isFailure, outcomeIn } from '@/features/credentials/outcomes';
import { canUsePasskeys } from '@/features/credentials/webauthn';
import type { SignInOptionsFragment } from '@/shared/api/generated/graphql';
import { useSessionStatus } from '@/shared/session';
import { Alert } from '@/shared/ui/Layout';
import { Loading } from '@/shared/ui/State';
import { AuthCard, Or } from './AuthCard';
import { useT } from './locales';
import { PasskeySignIn } from './PasskeySignIn';
import { ProviderButton } from './ProviderButton';
import { ProviderFailure, useOutcome } from './ProviderFailure';
import { keptPasswordToken, keptReturnTo, returnTo, useKnownEmail, useReturnTo } from './returnTo';
import { SignInForm } from './SignInForm';
import { useSignInOptions } from './useSignInOptions';

function WaysToSignIn({ options }: { options: SignInOptionsFragment }) {
  const t = useT();
  const email = useKnownEmail();
  const { hasPasswords, providerName } = options;
  const hasPasskeys = canUsePasskeys(options);
  const hasOthers = hasPasskeys || providerName !== null;
  return (
    <>
      {providerName && <ProviderButton provider={providerName} />}
      {hasPasskeys && <PasskeySignIn hasAddressField={hasPasswords} />}
      {hasPasswords && hasOthers && <Or />}
      {hasPasswords && <SignInForm typed={{ email }} />}
      {hasPasswords && <Link to="/resetPassword">{t('signIn.forgot')}</Link>}
      {!hasPasswords && !hasOthers && <Alert>{t('signIn.noWay')}</Alert>}
    </>
  );
}

export default function SignInPage() {
  const t = useT();
  const credentialsT = useCredentialsT();
  const destination = useReturnTo();
  const status = useSessionStatus();
  const options = useSignInOptions();
  const arrived = outcomeIn(useSearchParams()[0]);
  const outcome = useOutcome();

  if (status === 'signedIn')
    return <Navigate to={arrived ? `/settings/security?provider=${arrived}` : destination} replace />;
  // Out of the address, or it would be told once more after a sign-in by another way.
  if (arrived && status === 'signedOut') {
    const token = isFailure(arrived) && keptPasswordToken();
    const state = { ...returnTo(keptReturnTo()), outcome: arrived };
    return <Navigate to={token ? `/setPassword/${token}` : '/signIn'} replace state={state} />;
  }
  if (outcome === 'mailed') return <AuthCard title={t('sent.title')} intro={credentialsT('outcome.mailed')} />;
  return (
    <AuthCard
      title={t('signIn.title')}
      footer={
        options?.hasPasswords === true && (
          <>
            {t('signIn.newHere')} <Link to="/signUp">{t('signIn.signUp')}</Link>
          </>
        )
      }
    >
      <ProviderFailure />
      {options ? <WaysToSignIn options={options} /> : <Loading />}
    </AuthCard>
  );
}
