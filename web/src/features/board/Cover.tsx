import { useImage } from '@/features/files/useImage';
import styles from './card.module.css';

/** It has its height from the start, so that no card moves when the image arrives. */
export function Cover({ id }: { id: string }) {
  const src = useImage(id);
  return <span className={styles.cover}>{src && <img src={src} alt="" draggable={false} />}</span>;
}
