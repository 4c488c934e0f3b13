import { create } from 'zustand';
import { LabelsDocument, SavedViewsDocument, TaskLinksDocument, UnreadDocument } from '@/shared/api/generated/graphql';
import { revalidate } from './freshness';
import { keepTrying, loader } from './loading';
import { useReplica } from './replica';

// The lists beside the tasks. A live event only names the one that has changed, which is then loaded whole.

const loadLinks = loader(TaskLinksDocument);

export const LOOKUPS = {
  labels: loader(LabelsDocument),
  views: loader(SavedViewsDocument),
  notifications: loader(UnreadDocument),
  async relations() {
    await loadLinks();
    // A task on this device says more than its link does about whether it still blocks, so it must not be stale.
    const { links = [], tasks } = useReplica.getState();
    await revalidate([...new Set(links.map(({ taskId }) => taskId))].filter((id) => tasks.has(id)));
  },
};

/** Also those about notifications that the user gets only by mail or push, which the unread count leaves out. */
export const useNotificationEventCount = create(() => 0);

export type Lookup = keyof typeof LOOKUPS;

export const isLookup = (name: string): name is Lookup => name in LOOKUPS;

/** Returns what reloads a list. Any number of calls during a load cost one more load. */
export function lookupReloader(signal: AbortSignal) {
  const loading = new Set<Lookup>();
  const outdated = new Set<Lookup>();
  return async (name: Lookup) => {
    outdated.add(name);
    if (loading.has(name)) return;
    loading.add(name);
    while (outdated.delete(name)) await keepTrying(LOOKUPS[name], signal);
    loading.delete(name);
  };
}
