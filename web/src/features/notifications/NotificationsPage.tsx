import { AlarmClock, Bell, CheckCheck, Settings } from 'lucide-react';
import { useCallback, useState } from 'react';
import { Link } from 'react-router';
import { showError } from '@/shared/api';
import { NotificationsDocument, type NotificationsQuery } from '@/shared/api/generated/graphql';
import { latestWins } from '@/shared/offline/loading';
import { ask } from '@/shared/offline/replica';
import { useFormatInstant } from '@/shared/time';
import { Avatar } from '@/shared/ui/Avatar';
import { Button, ButtonLink } from '@/shared/ui/Button';
import { Page } from '@/shared/ui/Page';
import { EmptyState, LoadFailed, Loading } from '@/shared/ui/State';
import { searchWith } from '@/shared/ui/useUrlParams';
import { useKnownTasks, useUnread } from '@/shared/work';
import { useLoad } from '@/shared/work/useLoad';
import { useT } from './locales';
import styles from './notifications.module.css';
import { markRead } from './read';

type List = NotificationsQuery['getNotifications'];

async function loadPages(count: number, after?: string): Promise<List> {
  const page = (await ask(NotificationsDocument, { after })).getNotifications;
  if (count === 1 || !page.nextCursor) return page;
  const rest = await loadPages(count - 1, page.nextCursor);
  return { ...rest, data: [...page.data, ...rest.data] };
}

function Entry({ kind, at, isRead, commentId, excerpt, isOneOfMany, actor, task }: List['data'][number]) {
  const t = useT();
  const name = actor?.name ?? t('someone');
  return (
    <li>
      <Link
        to={searchWith('', { task: task._id, comment: commentId })}
        className={styles.entry}
        data-unread={!isRead || undefined}
      >
        {kind === 'reminder' ? <AlarmClock /> : <Avatar name={name} />}
        <span className={styles.text}>
          <b>{task.name}</b>
          <span>
            {t(`happened.${kind}`, { name })}
            {isOneOfMany && t('inBulk')}
          </span>
          {excerpt && <span className={styles.excerpt}>{excerpt}</span>}
        </span>
        <small>{useFormatInstant()(at)}</small>
        {!isRead && <span className="visually-hidden">{t('unread')}</span>}
      </Link>
    </li>
  );
}

/** It is not kept on the device, so it never shows a task that has gone out of sight. */
export default function NotificationsPage() {
  const t = useT();
  const unread = useUnread();
  const [pages, setPages] = useState(1);
  const [list, setList] = useState<List>();
  const { problem } = useLoad(
    useCallback(() => latestWins(NotificationsDocument, loadPages(pages), setList), [pages]),
    unread,
  );
  const trashed = useKnownTasks(list?.data.map(({ task }) => task._id) ?? []).filter(({ deletedAt }) => deletedAt);
  const entries = list?.data.filter(({ task }) => !trashed.some(({ _id }) => _id === task._id));
  return (
    <Page
      title={t('title')}
      icon={<Bell />}
      actions={
        <>
          {unread > 0 && (
            <Button
              icon={CheckCheck}
              className={styles.action}
              aria-label={t('markAll')}
              onClick={() => void markRead({}).catch(showError)}
            >
              <span>{t('markAll')}</span>
            </Button>
          )}
          <ButtonLink variant="quiet" to="/settings/notifications" aria-label={t('settings')} title={t('settings')}>
            <Settings />
          </ButtonLink>
        </>
      }
    >
      {!list && (problem ? <LoadFailed message={problem.message} /> : <Loading />)}
      {entries?.length === 0 && <EmptyState icon={Bell} title={t('empty.title')} text={t('empty.text')} />}
      {entries && entries.length > 0 && (
        <div className={styles.scroller}>
          <ul aria-label={t('title')} className={styles.list}>
            {entries.map((entry) => (
              <Entry key={entry._id} {...entry} />
            ))}
          </ul>
          {list?.nextCursor && <Button onClick={() => setPages(pages + 1)}>{t('older')}</Button>}
        </div>
      )}
    </Page>
  );
}
