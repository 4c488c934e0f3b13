import { Check } from 'lucide-react';
import { lazy, useEffect } from 'react';
import { useLocation } from 'react-router';
import { useT } from '@/features/task/locales';
import { useShortcuts } from '@/shared/ui/keyboard';
import { LazyOverlay } from '@/shared/ui/LazyOverlay';
import { useLazily } from '@/shared/ui/useLazily';
import { searchWith } from '@/shared/ui/useUrlParams';
import { clearSelection, selectAll, useIsSelected, useSelection } from './selection';

const BulkBar = lazy(() => import('./BulkBar'));

/** The style sheets find a selected task by this mark. */
export function SelectedMark({ id }: { id: string }) {
  const t = useT();
  return useIsSelected(id) && <Check data-selected role="img" aria-hidden={false} aria-label={t('selected')} />;
}

/** Offers what can be done to the selected tasks. They stay selected only for as long as the view stays. */
export function SelectionActions() {
  const { pathname, search } = useLocation();
  const view = pathname + searchWith(search, { task: null, org: null, sort: null, columns: null });
  useEffect(() => clearSelection, [view]);
  const hasSelection = useSelection(({ ids }) => ids.size > 0);
  useShortcuts(hasSelection ? { Escape: clearSelection, 'mod+a': selectAll } : {});
  return <LazyOverlay close={clearSelection}>{useLazily(hasSelection) && <BulkBar />}</LazyOverlay>;
}
