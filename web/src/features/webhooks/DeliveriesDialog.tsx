import { useMutation, useQuery } from '@apollo/client/react';
import { CircleCheck, CircleX, Clock } from 'lucide-react';
import { useEffect } from 'react';
import { client, problemOf, showError } from '@/shared/api';
import {
  ResendWebhookDeliveryDocument,
  RotateWebhookSecretDocument,
  TestWebhookDocument,
  UpdateWebhookDocument,
  WebhookDeliveriesDocument,
  type WebhookDeliveriesQuery,
  WebhooksDocument,
} from '@/shared/api/generated/graphql';
import { useFormatInstant } from '@/shared/time';
import { Button } from '@/shared/ui/Button';
import { Copyable } from '@/shared/ui/Copyable';
import { Dialog } from '@/shared/ui/Dialog';
import { Alert, Hint, Row, Stack } from '@/shared/ui/Layout';
import { Item, Items } from '@/shared/ui/Section';
import { useT } from './locales';
import { hostOf, thenReload, uncached, type Secret, type Webhook } from './webhook';
import styles from './webhooks.module.css';

type Delivery = WebhookDeliveriesQuery['getWebhookDeliveries'][number];

const ICONS = { delivered: CircleCheck, failed: CircleX, waiting: Clock };
const sending = { ...uncached, onError: showError, refetchQueries: [WebhookDeliveriesDocument] };

interface Props {
  webhook: Webhook;
  onRotated: (secret: Secret) => void;
  onClose: () => void;
}

export function DeliveriesDialog({ webhook, onRotated, onClose }: Props) {
  const t = useT();
  const { _id, isEnabled, disabledReason } = webhook;
  const { data, error } = useQuery(WebhookDeliveriesDocument, {
    ...uncached,
    variables: { webhookId: _id },
    pollInterval: 2_000,
    notifyOnNetworkStatusChange: false,
  });
  const [test] = useMutation(TestWebhookDocument, sending);
  const [update] = useMutation(UpdateWebhookDocument, { ...thenReload, onError: showError });
  const [rotate, rotated] = useMutation(RotateWebhookSecretDocument, {
    ...uncached,
    onError: showError,
    onCompleted: ({ rotateWebhookSecret }) => onRotated({ webhookId: _id, text: rotateWebhookSecret.secret }),
  });
  const deliveries = data?.getWebhookDeliveries;

  // A delivery can turn the webhook off.
  const isOffNow = isEnabled && data?.getWebhooks.some((polled) => polled._id === _id && !polled.isEnabled);
  useEffect(() => {
    if (isOffNow) client.refetchQueries({ include: [WebhooksDocument] }).catch(showError);
  }, [isOffNow]);

  return (
    <Dialog title={hostOf(webhook)} shape="medium" onClose={onClose}>
      <Stack>
        <Row>
          <Button disabled={!isEnabled} onClick={() => void test({ variables: { data: { _id } } })}>
            {t('test')}
          </Button>
          <Button onClick={() => void update({ variables: { data: { _id, isEnabled: !isEnabled } } })}>
            {t(isEnabled ? 'turnOff' : 'turnOn')}
          </Button>
          <Button disabled={rotated.loading} onClick={() => void rotate({ variables: { data: { _id } } })}>
            {t('rotate')}
          </Button>
        </Row>
        {disabledReason && <Hint>{t(`off.${disabledReason}`)}</Hint>}
        {rotated.data && (
          <Copyable label={t('secret')} hint={t('rotatedHint')} text={rotated.data.rotateWebhookSecret.secret} />
        )}
        {error && <Alert>{problemOf(error).message}</Alert>}
        {deliveries?.length === 0 && <Hint>{t('none')}</Hint>}
        <Items>
          {deliveries?.map((delivery) => (
            <DeliveryItem key={delivery._id} delivery={delivery} canSend={isEnabled} />
          ))}
        </Items>
      </Stack>
    </Dialog>
  );
}

function DeliveryItem({ delivery, canSend }: { delivery: Delivery; canSend: boolean }) {
  const t = useT();
  const formatInstant = useFormatInstant();
  const [resend] = useMutation(ResendWebhookDeliveryDocument, sending);
  const { _id, type, createdAt, isDelivered, nextAttemptAt, httpStatus, failure } = delivery;
  const hasFailed = failure !== null || (httpStatus ?? 0) >= 300;
  const state = isDelivered ? 'delivered' : hasFailed || !nextAttemptAt ? 'failed' : 'waiting';
  const Icon = ICONS[state];
  const detail = [
    formatInstant(createdAt),
    t(state),
    failure ? t(`failure.${failure}`) : httpStatus && `HTTP ${httpStatus}`,
    hasFailed && nextAttemptAt && t('retry', { date: formatInstant(nextAttemptAt) }),
  ];
  return (
    <Item icon={<Icon className={styles[state]} />} title={type} detail={detail.filter(Boolean).join(' · ')}>
      <Button variant="quiet" disabled={!canSend} onClick={() => void resend({ variables: { data: { _id } } })}>
        {t('again')}
      </Button>
    </Item>
  );
}
