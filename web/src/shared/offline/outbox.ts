import { t } from '@/shared/api/locales';
import { showMessage } from '@/shared/api/messages';

interface Storage<Item> {
  /** `null` removes it. */
  write: (id: string, item: Item | null) => Promise<unknown>;
  readAll: () => Promise<Item[]>;
  clear: () => Promise<unknown>;
}

/** Things that wait to be sent. They show at once, are stored for all tabs, and stay in memory if storage fails. */
export function outbox<Item extends { id: string; at: number }>(
  storage: Storage<Item>,
  shown: () => Item[],
  show: (oldestFirst: Item[]) => void,
) {
  /** Writes that storage has not confirmed, `null` for a removal. They outrank what it holds. */
  const unstored = new Map<string, Item | null>();

  function publish(stored: Item[]) {
    const items = [...stored.filter(({ id }) => !unstored.has(id)), ...unstored.values()].filter(
      (item) => item !== null,
    );
    show(items.sort((a, b) => a.at - b.at));
  }

  async function write(id: string, item: Item | null) {
    unstored.set(id, item);
    publish(shown());
    try {
      await storage.write(id, item);
      if (unstored.get(id) === item) unstored.delete(id);
    } catch {
      if (item) showMessage({ id: 'storageFailed', type: 'warning', text: t('storageFailed'), expiresIn: null });
    }
  }

  return {
    save: (item: Item) => write(item.id, item),
    remove: (id: string) => write(id, null),
    hasUnstored: () => [...unstored.values()].some(Boolean),
    /** Picks up what other tabs did. */
    read: async () => publish(await storage.readAll().catch(shown)),
    async wipe() {
      unstored.clear();
      publish([]);
      await storage.clear();
    },
  };
}
