import { useMutation } from '@apollo/client/react';
import { showError } from '@/shared/api';
import { ResetCalendarFeedDocument } from '@/shared/api/generated/graphql';
import { Button } from '@/shared/ui/Button';
import { Copyable } from '@/shared/ui/Copyable';
import { Row } from '@/shared/ui/Layout';
import { Section } from '@/shared/ui/Section';
import { useT } from './locales';

export function CalendarFeed() {
  const t = useT();
  const [reset, { data, loading }] = useMutation(ResetCalendarFeedDocument, {
    fetchPolicy: 'no-cache',
    onError: showError,
  });
  return (
    <Section title={t('feed.title')} hint={t('feed.hint')}>
      <Row>
        <Button disabled={loading} onClick={() => void reset()}>
          {t('feed.create')}
        </Button>
      </Row>
      {data && <Copyable label={t('feed.address')} hint={t('feed.addressHint')} text={data.resetCalendarFeed} />}
    </Section>
  );
}
