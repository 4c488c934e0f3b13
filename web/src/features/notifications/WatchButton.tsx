import { Bell, BellRing } from 'lucide-react';
import { showMessage } from '@/shared/api';
import { useMe } from '@/shared/session';
import { IconButton } from '@/shared/ui/Button';
import { type Task, watchTask } from '@/shared/work';
import { useT } from './locales';
import styles from './notifications.module.css';

export function WatchButton({ task }: { task: Task }) {
  const t = useT();
  const isWatching = task.watcherIds.includes(useMe()._id);

  function toggle() {
    watchTask(task._id, !isWatching);
    showMessage({ id: 'watching', type: 'info', text: t(isWatching ? 'watch.stopped' : 'watch.started') });
  }

  return (
    <IconButton
      icon={isWatching ? BellRing : Bell}
      label={t(isWatching ? 'watch.stop' : 'watch.start')}
      className={isWatching ? styles.watching : undefined}
      onClick={toggle}
    />
  );
}
