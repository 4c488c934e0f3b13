import { useMutation, useQuery } from '@apollo/client/react';
import { MessageSquare, Plus, Trash2, Webhook as WebhookIcon } from 'lucide-react';
import { useState } from 'react';
import { problemOf, showError } from '@/shared/api';
import { DeleteWebhookDocument, WebhooksDocument } from '@/shared/api/generated/graphql';
import { useMe } from '@/shared/session';
import { Button, IconButton } from '@/shared/ui/Button';
import { Copyable } from '@/shared/ui/Copyable';
import { ConfirmDialog } from '@/shared/ui/Dialog';
import { Alert, Row } from '@/shared/ui/Layout';
import { Item, Items, Section } from '@/shared/ui/Section';
import { useMember, useProject } from '@/shared/work';
import { DeliveriesDialog } from './DeliveriesDialog';
import { useT } from './locales';
import { hostOf, thenReload, uncached, type Secret, type Webhook } from './webhook';
import { WebhookDialog } from './WebhookDialog';

/** For admins. */
export function Webhooks() {
  const t = useT();
  const { data, error } = useQuery(WebhooksDocument, uncached);
  const [isAdding, setAdding] = useState(false);
  const [secret, setSecret] = useState<Secret>();
  return (
    <Section title={t('title')} hint={t('hint')}>
      <Row>
        <Button icon={Plus} onClick={() => setAdding(true)}>
          {t('add')}
        </Button>
      </Row>
      {secret && <Copyable label={t('secret')} hint={t('secretHint')} text={secret.text} />}
      {error && <Alert>{problemOf(error).message}</Alert>}
      <Items>
        {data?.getWebhooks.map((webhook) => (
          <WebhookItem
            key={webhook._id}
            webhook={webhook}
            onRotated={setSecret}
            onDeleted={() => setSecret((shown) => (shown?.webhookId === webhook._id ? undefined : shown))}
          />
        ))}
      </Items>
      {isAdding && <WebhookDialog onCreated={setSecret} onClose={() => setAdding(false)} />}
    </Section>
  );
}

interface ItemProps {
  webhook: Webhook;
  onRotated: (secret: Secret) => void;
  onDeleted: () => void;
}

function WebhookItem({ webhook, onRotated, onDeleted }: ItemProps) {
  const t = useT();
  const { _id, projectId, events, disabledReason, creatorId } = webhook;
  const project = useProject(projectId);
  const creator = useMember(creatorId);
  const isMine = useMe()._id === creatorId;
  const [remove] = useMutation(DeleteWebhookDocument, { ...thenReload, onError: showError, onCompleted: onDeleted });
  const [shown, show] = useState<'deliveries' | 'form' | 'question'>();
  const close = () => show(undefined);
  const host = hostOf(webhook);
  const detail = [
    disabledReason && t(`off.${disabledReason}`),
    projectId ? (project?.name ?? t('hiddenProject')) : t('everywhere'),
    events.length ? t('someEvents', { count: events.length }) : t('allEvents'),
    !isMine && creator && t('by', { name: creator.name }),
  ];
  return (
    <Item
      icon={webhook.format === 'chat' ? <MessageSquare /> : <WebhookIcon />}
      title={host}
      detail={detail.filter(Boolean).join(' · ')}
    >
      {isMine && <Button onClick={() => show('deliveries')}>{t('open')}</Button>}
      {isMine && <Button onClick={() => show('form')}>{t('edit')}</Button>}
      <IconButton icon={Trash2} label={t('delete', { host })} onClick={() => show('question')} />
      {shown === 'deliveries' && <DeliveriesDialog webhook={webhook} onRotated={onRotated} onClose={close} />}
      {shown === 'form' && <WebhookDialog webhook={webhook} onClose={close} />}
      {shown === 'question' && (
        <ConfirmDialog
          title={t('deleteTitle')}
          text={t('deleteText', { host })}
          confirm={t('deleteConfirm')}
          onConfirm={() => void remove({ variables: { data: { _id } } })}
          onClose={close}
        />
      )}
    </Item>
  );
}
