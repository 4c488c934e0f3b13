import { useMutation, useQuery } from '@apollo/client/react';
import { useNavigate, useParams } from 'react-router';
import { problemOf } from '@/shared/api';
import { AcceptInvitationDocument, DescribeInvitationDocument } from '@/shared/api/generated/graphql';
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
  const variables = { data: { invitationTokenId: token } };
  const link = useQuery(DescribeInvitationDocument, { variables, fetchPolicy: 'no-cache' });
  const { email, organizationName: team, inviterName: inviter } = link.data?.describeInvitation ?? {};
  const [accept, { loading, error }] = useMutation(AcceptInvitationDocument, {
    variables,
    onCompleted({ acceptInvitation: { orgId, passwordTokenId } }) {
      // The sign-in page sends on whoever is signed in already.
      const next = passwordTokenId ? `/setPassword/${passwordTokenId}` : '/signIn';
      void navigate(next, { replace: true, state: returnTo(`/?org=${orgId}`, email) });
    },
  });

  if ([link.error, error].some((failure) => problemOf(failure).code === 'invitationInvalid'))
    return <AuthCard title={t('expired.title')} intro={t('expired.invitation')} />;
  return (
    <AuthCard
      title={team ? t('invitation.join', { team }) : t('invitation.title')}
      intro={team && t(inviter ? 'invitation.from' : 'invitation.intro', { inviter, email })}
    >
      {error && <Alert>{problemOf(error).message}</Alert>}
      <Button variant="primary" disabled={loading || link.loading} onClick={() => void accept()}>
        {t('invitation.submit')}
      </Button>
    </AuthCard>
  );
}
