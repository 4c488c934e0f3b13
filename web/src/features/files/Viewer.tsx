import { ChevronLeft, ChevronRight, Download } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { Button, IconButton } from '@/shared/ui/Button';
import { Dialog } from '@/shared/ui/Dialog';
import { Row } from '@/shared/ui/Layout';
import { Loading } from '@/shared/ui/State';
import { download } from './actions';
import styles from './files.module.css';
import { useT } from './locales';
import { useImage } from './useImage';

interface Image {
  _id: string;
  name: string;
}

/** Shows images at their full size, one at a time. */
export function Viewer({ images, first, onClose }: { images: Image[]; first: Image; onClose: () => void }) {
  const t = useT();
  const [{ _id, name }, setShown] = useState(first);
  const thumbnail = useImage(_id);
  const src = useImage(_id, true) ?? thumbnail;
  const step = (by: number) =>
    setShown(images.at((images.findIndex((image) => image._id === _id) + by) % images.length) ?? first);

  const onKeyDown = useEffectEvent(({ key }: KeyboardEvent) => {
    if (key === 'ArrowLeft' || key === 'ArrowRight') step(key === 'ArrowLeft' ? -1 : 1);
  });
  useEffect(() => {
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <Dialog title={name} shape="large" onClose={onClose}>
      <div className={styles.stage}>{src ? <img src={src} alt={name} /> : <Loading />}</div>
      <Row end>
        {images.length > 1 && (
          <>
            <IconButton icon={ChevronLeft} label={t('previous')} onClick={() => step(-1)} />
            <IconButton icon={ChevronRight} label={t('next')} onClick={() => step(1)} />
          </>
        )}
        <Button icon={Download} onClick={() => download(_id, name)}>
          {t('download')}
        </Button>
      </Row>
    </Dialog>
  );
}
