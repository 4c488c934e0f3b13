import { GuestHome } from '@/features/project/GuestHome';
import { TrashedProjects } from '@/features/project/TrashedProjects';
import { useMe } from '@/shared/session';
import { Page } from '@/shared/ui/Page';
import { EmptyState } from '@/shared/ui/State';
import { useMembers, useTrashedProjects } from '@/shared/work';
import { FilterBar } from './FilterBar';
import { FirstSteps } from './FirstSteps';
import styles from './list.module.css';
import { ListView } from './ListView';
import { useT } from './locales';
import { useViews, type ViewName } from './views';

export function ViewPage({ name }: { name: ViewName }) {
  const t = useT();
  const { name: team, role } = useMe().organization;
  const hasGuests = useMembers().some((member) => member.role === 'guest');
  const hasTrashedProjects = useTrashedProjects().length > 0;
  const { icon: Icon, without, filters, sortBy, defaults, draftName, foldsDone } = useViews()[name];
  if (name === 'inbox' && role === 'guest') return <GuestHome />;
  return (
    <Page key={name} title={t(`${name}.title`)} icon={<Icon />}>
      {name === 'inbox' && (
        <p className={styles.audience}>{t(hasGuests ? 'inbox.audienceButGuests' : 'inbox.audience', { team })}</p>
      )}
      {name === 'trash' && <TrashedProjects />}
      <FilterBar without={without} autoFocus={name === 'search'} />
      <ListView
        {...{ filters, sortBy, defaults, draftName, foldsDone }}
        empty={
          <EmptyState
            icon={Icon}
            title={t(name === 'trash' && hasTrashedProjects ? 'trash.noTasks' : `${name}.empty`)}
            text={t(`${name}.text`)}
          >
            {name === 'inbox' && <FirstSteps />}
          </EmptyState>
        }
      />
    </Page>
  );
}
