import { useMe } from '@/shared/session';
import { Page } from '@/shared/ui/Page';
import { EmptyState } from '@/shared/ui/State';
import { FilterBar } from './FilterBar';
import { FirstSteps } from './FirstSteps';
import styles from './list.module.css';
import { ListView } from './ListView';
import { useT } from './locales';
import { useViews, type ViewName } from './views';

export function ViewPage({ name }: { name: ViewName }) {
  const t = useT();
  const team = useMe().organization.name;
  const { icon: Icon, without, filters, sortBy, defaults, foldsDone } = useViews()[name];
  return (
    <Page key={name} title={t(`${name}.title`)} icon={<Icon />}>
      {name === 'inbox' && <p className={styles.audience}>{t('inbox.audience', { team })}</p>}
      <FilterBar without={without} autoFocus={name === 'search'} />
      <ListView
        {...{ filters, sortBy, defaults, foldsDone }}
        empty={
          <EmptyState icon={Icon} title={t(`${name}.empty`)} text={t(`${name}.text`)}>
            {name === 'inbox' && <FirstSteps />}
          </EmptyState>
        }
      />
    </Page>
  );
}
