import { useEffect, useState } from 'react';
import { Link } from 'react-router';
import { client, problemOf, showError } from '@/shared/api';
import {
  NotificationChoicesDocument,
  type NotificationSettingsFragment as Settings,
  UpdateNotificationSettingsDocument,
  type UpdateNotificationSettingsInput as Change,
} from '@/shared/api/generated/graphql';
import { ask } from '@/shared/offline/replica';
import { useMe } from '@/shared/session';
import { CheckboxField } from '@/shared/ui/Field';
import { Alert, Hint } from '@/shared/ui/Layout';
import { Section } from '@/shared/ui/Section';
import { Loading } from '@/shared/ui/State';
import { useT } from './locales';
import styles from './notifications.module.css';
import { Push } from './Push';

const CHANNELS = ['inApp', 'byMail', 'byPush'] as const;

function Choices({ stored }: { stored: Settings }) {
  const t = useT();
  const { notifyByEmail, organization } = useMe();
  const [settings, setSettings] = useState(stored);

  function change(data: Change, expected: Partial<Settings>) {
    setSettings({ ...settings, ...expected });
    client
      .mutate({ mutation: UpdateNotificationSettingsDocument, variables: { data }, fetchPolicy: 'no-cache' })
      .catch((error: unknown) => {
        setSettings(settings);
        showError(error);
      });
  }

  return (
    <Section title={t('choices.title')} hint={t('choices.hint', { name: organization.name })}>
      <table className={styles.choices}>
        <thead>
          <tr>
            <td />
            {CHANNELS.map((channel) => (
              <th key={channel} scope="col">
                {t(`channel.${channel}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {settings.kinds.map(({ kind, ...channels }) => (
            <tr key={kind}>
              <th scope="row">{t(`kind.${kind}`)}</th>
              {CHANNELS.map((channel) => (
                <td key={channel}>
                  <input
                    type="checkbox"
                    aria-label={`${t(`kind.${kind}`)}: ${t(`channel.${channel}`)}`}
                    checked={channels[channel]}
                    onChange={({ target: { checked } }) =>
                      change(
                        { kind, [channel]: checked },
                        {
                          kinds: settings.kinds.map((row) =>
                            row.kind === kind ? { ...row, [channel]: checked } : row,
                          ),
                        },
                      )
                    }
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {!notifyByEmail && (
        <Hint>
          <Link to="/settings/profile">{t('choices.mailIsOff')}</Link>
        </Hint>
      )}
      <CheckboxField
        label={t('choices.morning')}
        checked={settings.morningMail}
        onChange={({ target: { checked: morningMail } }) => change({ morningMail }, { morningMail })}
      />
    </Section>
  );
}

export function NotificationSettings() {
  const [stored, setStored] = useState<Settings>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    ask(NotificationChoicesDocument, {}).then(
      ({ getNotificationSettings }) => setStored(getNotificationSettings),
      (error: unknown) => setFailure(problemOf(error).message),
    );
  }, []);
  if (!stored) return failure ? <Alert>{failure}</Alert> : <Loading />;
  return (
    <>
      <Choices stored={stored} />
      <Push />
    </>
  );
}
