import { Paperclip } from 'lucide-react';
import { useState } from 'react';
import type { FileProps } from '@/shared/ui/Markdown';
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

/** An attachment that a description or a comment refers to. */
export const InlineFile = (props: FileProps) => (props.isImage ? <InlineImage {...props} /> : <FileLink {...props} />);
