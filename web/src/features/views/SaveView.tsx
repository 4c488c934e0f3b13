import { Bookmark, BookmarkPlus } from 'lucide-react';
import { lazy, useState } from 'react';
import { useT } from '@/features/list/locales';
import { Button } from '@/shared/ui/Button';
import { LazyOverlay } from '@/shared/ui/LazyOverlay';
import { useLazily } from '@/shared/ui/useLazily';
import { useSavedViews } from '@/shared/work';
import { isAt, useAddress } from './address';

const ViewDialog = lazy(() => import('./ViewDialog'));

/** Appears once there is something to save. On a view that is saved, it edits that one. */
export function SaveView({ layout }: { layout?: string }) {
  const t = useT();
  const address = useAddress(layout);
  const view = useSavedViews().find((saved) => isAt(saved, address));
  const [isOpen, setOpen] = useState(false);
  const isShown = useLazily(isOpen);
  const isPlain = /^[^?]*(\?view=(board|list))?$/.test(address) || address.startsWith('/trash');
  if (isPlain && !view) return null;
  return (
    <>
      <Button variant="quiet" icon={view ? Bookmark : BookmarkPlus} onClick={() => setOpen(true)}>
        {t(view ? 'editView' : 'saveView')}
      </Button>
      <LazyOverlay close={() => setOpen(false)}>
        {isShown && <ViewDialog address={address} view={view} onClose={() => setOpen(false)} />}
      </LazyOverlay>
    </>
  );
}
