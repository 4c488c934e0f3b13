import { useMutation, useQuery } from '@apollo/client/react';
import { LogOut, MonitorSmartphone } from 'lucide-react';
import { problemOf, showError } from '@/shared/api';
import { EndOtherSessionsDocument, EndSessionDocument, SessionsDocument } from '@/shared/api/generated/graphql';
import { useFormatInstant } from '@/shared/time';
import { Button, IconButton } from '@/shared/ui/Button';
import { Alert, Row } from '@/shared/ui/Layout';
import { Item, Items, Section } from '@/shared/ui/Section';
import { Loading } from '@/shared/ui/State';
import { useT } from './locales';

// In order, because each of these also claims to be the ones after it.
const BROWSERS = { Edge: /Edg/, Firefox: /Firefox|FxiOS/, Chrome: /Chrome|CriOS/, Safari: /Safari/ };
const SYSTEMS = { Android: /Android/, iOS: /iPhone|iPad/, Windows: /Windows/, macOS: /Mac OS/, Linux: /Linux/ };

function deviceOf(userAgent: string) {
  const names = [BROWSERS, SYSTEMS].flatMap(
    (known) => Object.entries(known).find(([, mark]) => mark.test(userAgent))?.[0] ?? [],
  );
  return names.join(' · ') || userAgent;
}

const options = { refetchQueries: [SessionsDocument], onError: showError };

export function Sessions() {
  const t = useT();
  const formatInstant = useFormatInstant();
  const { data, error } = useQuery(SessionsDocument, { fetchPolicy: 'cache-and-network' });
  const [end] = useMutation(EndSessionDocument, options);
  const [endOthers] = useMutation(EndOtherSessionsDocument, options);

  return (
    <Section title={t('sessions.title')} hint={t('sessions.hint')}>
      {error ? <Alert>{problemOf(error).message}</Alert> : !data && <Loading />}
      <Items>
        {data?.getSessions.map(({ _id, userAgent, lastUsedAt, isCurrent }) => {
          const device = userAgent ? deviceOf(userAgent) : t('sessions.unknown');
          return (
            <Item
              key={_id}
              icon={<MonitorSmartphone />}
              title={device}
              detail={isCurrent ? t('sessions.current') : t('sessions.lastUsed', { date: formatInstant(lastUsedAt) })}
            >
              {!isCurrent && (
                <IconButton
                  icon={LogOut}
                  label={t('sessions.end', { device })}
                  onClick={() => void end({ variables: { data: { _id } } })}
                />
              )}
            </Item>
          );
        })}
      </Items>
      {data && data.getSessions.length > 1 && (
        <Row>
          <Button onClick={() => void endOthers()}>{t('sessions.endOthers')}</Button>
        </Row>
      )}
    </Section>
  );
}
