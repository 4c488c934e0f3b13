import { BellOff, BellRing } from 'lucide-react';
import { useEffect, useState, useTransition } from 'react';
import { client, problemOf } from '@/shared/api';
import { type PushDeviceInput, PushStateDocument, SetPushDeviceDocument } from '@/shared/api/generated/graphql';
import { ask } from '@/shared/offline/replica';
import { Button } from '@/shared/ui/Button';
import { Alert, Hint, Row } from '@/shared/ui/Layout';
import { Section } from '@/shared/ui/Section';
import { t, useT } from './locales';

const isOffered = () => 'serviceWorker' in navigator && 'PushManager' in window && 'Notification' in window;

const subscription = async () => (await navigator.serviceWorker.getRegistration())?.pushManager.getSubscription();

const setDevice = (data: PushDeviceInput | null) =>
  client.mutate({ mutation: SetPushDeviceDocument, variables: { data }, fetchPolicy: 'no-cache' });

/** Returns why the browser would not, if so. */
async function turnOn(applicationServerKey: string) {
  if ((await Notification.requestPermission()) !== 'granted') return t('push.denied');
  const worker = await navigator.serviceWorker.getRegistration();
  // One that was made with another installation's key would be refused.
  await (await subscription())?.unsubscribe();
  const made = await worker?.pushManager
    .subscribe({ userVisibleOnly: true, applicationServerKey })
    .catch(() => undefined);
  if (!made) return t('push.failed');
  const { p256dh = '', auth = '' } = made.toJSON().keys ?? {};
  await setDevice({ endpoint: made.endpoint, p256dh, auth });
}

async function turnOff() {
  await setDevice(null);
  await (await subscription())?.unsubscribe();
  return undefined;
}

function Switch() {
  const t = useT();
  const [state, setState] = useState<{ key: string; isOn: boolean }>();
  const [failure, setFailure] = useState<string>();
  const [isBusy, start] = useTransition();

  useEffect(() => {
    Promise.all([ask(PushStateDocument, {}), subscription()]).then(
      ([{ getPushKey, getSessions }, own]) =>
        setState({
          key: getPushKey,
          isOn: Boolean(own) && getSessions.some(({ isCurrent, takesPush }) => isCurrent && takesPush),
        }),
      (error: unknown) => setFailure(problemOf(error).message),
    );
  }, []);

  async function toggle({ key, isOn }: { key: string; isOn: boolean }) {
    const refusal = await (isOn ? turnOff() : turnOn(key)).catch((error: unknown) => problemOf(error).message);
    setFailure(refusal);
    if (!refusal) setState({ key, isOn: !isOn });
  }

  return (
    <>
      {state && (
        <Row>
          <Button icon={state.isOn ? BellOff : BellRing} disabled={isBusy} onClick={() => start(() => toggle(state))}>
            {t(state.isOn ? 'push.turnOff' : 'push.turnOn')}
          </Button>
        </Row>
      )}
      {failure && <Alert>{failure}</Alert>}
    </>
  );
}

export function Push() {
  const t = useT();
  return (
    <Section title={t('push.title')} hint={t('push.hint')}>
      {isOffered() ? <Switch /> : <Hint>{t('push.notOffered')}</Hint>}
    </Section>
  );
}
