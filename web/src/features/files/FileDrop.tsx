import { useEffect, useState } from 'react';
import { attachFile } from '@/shared/work';
import { filesIn } from './actions';
import styles from './files.module.css';
import { useT } from './locales';

/** Attaches the files that are dropped or pasted anywhere while the task is open, unless an editor has taken them. */
export function FileDrop({ taskId }: { taskId: string }) {
  const t = useT();
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal };

    function take(event: Event, data: DataTransfer | null) {
      setOver(false);
      const files = event.defaultPrevented ? [] : filesIn(data);
      // Or the browser would leave the app for a dropped folder.
      if (files.length > 0 || (event.type === 'drop' && data?.types.includes('Files'))) event.preventDefault();
      files.forEach((file) => attachFile(taskId, file));
    }

    function hover(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(true);
    }

    document.addEventListener('dragover', hover, options);
    document.addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? setOver(false), options);
    document.addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    document.addEventListener('paste', (event) => take(event, event.clipboardData), options);
    return () => controller.abort();
  }, [taskId]);

  return isOver && <p className={styles.dropHint}>{t('drop')}</p>;
}
