import { Page } from '@/shared/ui/Page';
import { EmptyState } from '@/shared/ui/State';
import { FilterBar } from './FilterBar';
import { ListView } from './ListView';
import { useT } from './locales';
import { useViews, type ViewName } from './views';

export function ViewPage({ name }: { name: ViewName }) {
  const t = useT();
  const { icon: Icon, without, filters, sortBy, defaults } = useViews()[name];
  return (
    <Page key={name} title={t(`${name}.title`)} icon={<Icon />}>
      <FilterBar without={without} autoFocus={name === 'search'} />
      <ListView
        {...{ filters, sortBy, defaults }}
        empty={<EmptyState icon={Icon} title={t(`${name}.empty`)} text={t(`${name}.text`)} />}
      />
    </Page>
  );
}
