import { Paperclip } from 'lucide-react';
import { useState } from 'react';
import type { FileProps } from '@/shared/ui/Markdown';
import { useUrlParams } from '@/shared/ui/useUrlParams';
import { useKnownTasks } from '@/shared/work';
import { download } from './actions';
import styles from './files.module.css';
import { useImage } from './useImage';
import { Viewer } from './Viewer';

function FileLink({ id, name }: FileProps) {
  return (
    <button className={styles.link} onClick={() => download(id, '')}>
      <Paperclip />
      {name}
    </button>
  );
}

function InlineImage(props: FileProps) {
  const src = useImage(props.id);
  const [isViewed, setViewed] = useState(false);
  const image = { _id: props.id, name: props.name };
  if (!src) return <FileLink {...props} />;
  return (
    <>
      <button className={styles.inline} onClick={() => setViewed(true)}>
        <img src={src} alt={props.name} />
      </button>
      {isViewed && <Viewer images={[image]} first={image} onClose={() => setViewed(false)} />}
    </>
  );
}

/** A teammate's text can arrive before its image, which is asked for again once the open task has it. */
function AwaitedImage(props: FileProps) {
  const [task] = useKnownTasks([useUrlParams()[0].get('task') ?? '']);
  const isAttached = task?.attachments.some(({ _id }) => _id === props.id);
  return <InlineImage key={String(isAttached)} {...props} />;
}

/** An attachment that a description or a comment refers to. */
export function InlineFile(props: FileProps) {
  return props.isImage ? <AwaitedImage {...props} /> : <FileLink {...props} />;
}
