import { useMutation, useQuery } from '@apollo/client/react';
import { MailWarning, Send } from 'lucide-react';
import { PATIENTLY, problemOf, showError, showMessage } from '@/shared/api';
import { ParkedMailDocument, ResendParkedMailDocument, SendTestMailDocument } from '@/shared/api/generated/graphql';
import { useMe } from '@/shared/session';
import { useFormatInstant } from '@/shared/time';
import { Button } from '@/shared/ui/Button';
import { Alert, Hint, Row } from '@/shared/ui/Layout';
import { Pending } from '@/shared/ui/Pending';
import { Item, Items, Section } from '@/shared/ui/Section';
import { useT } from './locales';

export function TestMail() {
  const t = useT();
  const { email } = useMe();
  const [send, { data, error, loading }] = useMutation(SendTestMailDocument, {
    fetchPolicy: 'no-cache',
    context: PATIENTLY,
  });
  const { isAccepted, answer } = data?.sendTestMail ?? {};
  return (
    <Section title={t('test.title')} hint={t('test.hint', { email })}>
      <Row>
        <Button icon={Send} disabled={loading} onClick={() => void send().catch(() => undefined)}>
          {t('test.send')}
        </Button>
      </Row>
      <Hint role="status">{loading ? t('test.waiting') : isAccepted && t('test.accepted', { answer })}</Hint>
      {isAccepted === false && <Alert>{t('test.refused', { answer })}</Alert>}
      {error && <Alert>{problemOf(error).message}</Alert>}
    </Section>
  );
}

export function ParkedMail() {
  const t = useT();
  const formatInstant = useFormatInstant();
  const query = useQuery(ParkedMailDocument, { fetchPolicy: 'no-cache' });
  const [resend] = useMutation(ResendParkedMailDocument, {
    refetchQueries: [ParkedMailDocument],
    onCompleted: () => showMessage({ id: 'saved', type: 'success', text: t('parked.resent') }),
    onError: showError,
  });
  const mails = query.data?.getParkedMail;
  return (
    <Section title={t('parked.title')} hint={t('parked.hint')}>
      <Pending query={query} />
      {mails?.length === 0 && <Hint>{t('parked.none')}</Hint>}
      <Items>
        {mails?.map(({ _id, to, reason, parkedAt }) => (
          <Item key={_id} icon={<MailWarning />} title={to} detail={`${formatInstant(parkedAt)} · ${reason}`}>
            <Button onClick={() => void resend({ variables: { data: { _id } } })}>{t('parked.resend')}</Button>
          </Item>
        ))}
      </Items>
    </Section>
  );
}
