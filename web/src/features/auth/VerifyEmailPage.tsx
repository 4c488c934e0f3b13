import { useMutation } from '@apollo/client/react';
import { useCallback, useEffect } from 'react';
import { useNavigate, useParams } from 'react-router';
import { problemOf, showMessage } from '@/shared/api';
import { VerifyEmailDocument } from '@/shared/api/generated/graphql';
import { Button } from '@/shared/ui/Button';
import { Alert } from '@/shared/ui/Layout';
import { Loading } from '@/shared/ui/State';
import { AuthCard, ExpiredLink } from './AuthCard';
import { useT } from './locales';

export default function VerifyEmailPage() {
  const t = useT();
  const { token = '' } = useParams();
  const navigate = useNavigate();
  const [mutate, { error }] = useMutation(VerifyEmailDocument, {
    onCompleted({ verifyEmail: { passwordTokenId } }) {
      if (!passwordTokenId) showMessage({ type: 'success', text: t('verifyEmail.done') });
      void navigate(passwordTokenId ? `/setPassword/${passwordTokenId}` : '/signIn', { replace: true });
    },
  });
  const verify = useCallback(
    () => void mutate({ variables: { data: { verificationTokenId: token } } }),
    [mutate, token],
  );
  useEffect(verify, [verify]);

  const problem = error && problemOf(error);
  if (problem?.code === 'verificationTokenInvalid') return <ExpiredLink renewAt="/signUp" />;
  return (
    <AuthCard title={t('verifyEmail.title')}>
      {problem ? (
        <>
          <Alert>{problem.message}</Alert>
          <Button onClick={verify}>{t('tryAgain')}</Button>
        </>
      ) : (
        <Loading />
      )}
    </AuthCard>
  );
}
