import { Navigate, NavLink, useParams } from 'react-router';
import { LabelSettings } from '@/features/labels/LabelSettings';
import { NotificationSettings } from '@/features/notifications/NotificationSettings';
import { TeamSettings } from '@/features/team/TeamSettings';
import { Export } from '@/features/transfer/Export';
import { Import } from '@/features/transfer/Import';
import { Webhooks } from '@/features/webhooks/Webhooks';
import { useRole } from '@/shared/session';
import { Page } from '@/shared/ui/Page';
import { ApiTokens } from './ApiTokens';
import { CalendarFeed } from './CalendarFeed';
import { useT } from './locales';
import { ChangePassword, DeleteAccount } from './Password';
import { Appearance, Profile } from './Profile';
import { SecondFactor } from './SecondFactor';
import { Sessions } from './Sessions';
import styles from './settings.module.css';

const TABS = [
  {
    name: 'profile',
    content: (
      <>
        <Profile />
        <Appearance />
      </>
    ),
  },
  { name: 'notifications', content: <NotificationSettings /> },
  { name: 'team', content: <TeamSettings /> },
  { name: 'labels', content: <LabelSettings /> },
  {
    name: 'security',
    content: (
      <>
        <ChangePassword />
        <SecondFactor />
        <Sessions />
        <DeleteAccount />
      </>
    ),
  },
  {
    name: 'integrations',
    content: (
      <>
        <CalendarFeed />
        <ApiTokens />
      </>
    ),
  },
  { name: 'webhooks', content: <Webhooks /> },
  {
    name: 'data',
    content: (
      <>
        <Import />
        <Export />
      </>
    ),
  },
] as const;

export default function SettingsPage() {
  const t = useT();
  const { tab } = useParams();
  const isAdmin = ['admin', 'owner'].includes(useRole());
  const tabs = TABS.filter(({ name }) => isAdmin || name !== 'webhooks');
  const open = tabs.find(({ name }) => name === tab);
  if (!open) return <Navigate to="/settings/profile" replace />;
  return (
    <Page title={t('title')}>
      <nav aria-label={t('title')} className={styles.tabs}>
        {tabs.map(({ name }) => (
          <NavLink key={name} to={`/settings/${name}`}>
            {t(`tab.${name}`)}
          </NavLink>
        ))}
      </nav>
      <div key={tab} className={styles.scroller}>
        <div className={styles.content}>{open.content}</div>
      </div>
    </Page>
  );
}
