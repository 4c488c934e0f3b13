import { useMutation } from '@apollo/client/react';
import { useNavigate, useParams } from 'react-router';
import { problemOf } from '@/shared/api';
import { AcceptInvitationDocument } from '@/shared/api/generated/graphql';
import { Button } from '@/shared/ui/Button';
import { Alert } from '@/shared/ui/Layout';
import { AuthCard } from './AuthCard';
import { useT } from './locales';
import { returnTo } from './returnTo';

/** Waits for a click, so that a mail scanner that opens the link joins nobody to a team. */
export default function InvitationPage() {
  const t = useT();
  const { token = '' } = useParams();
  const navigate = useNavigate();
  const [accept, { loading, error }] = useMutation(AcceptInvitationDocument, {
    onCompleted({ acceptInvitation: { orgId, passwordTokenId } }) {
      const team = `/?org=${orgId}`;
      void navigate(passwordTokenId ? `/setPassword/${passwordTokenId}` : team, {
        replace: true,
        state: returnTo(team),
      });
    },
  });

  const problem = error && problemOf(error);
  if (problem?.code === 'invitationInvalid')
    return <AuthCard title={t('expired.title')} intro={t('expired.invitation')} />;
  return (
    <AuthCard title={t('invitation.title')} intro={t('invitation.intro')}>
      {problem && <Alert>{problem.message}</Alert>}
      <Button
        variant="primary"
        disabled={loading}
        onClick={() => void accept({ variables: { data: { invitationTokenId: token } } })}
      >
        {t('invitation.submit')}
      </Button>
    </AuthCard>
  );
}
