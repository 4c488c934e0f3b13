import { useEffect, useState } from 'react';
import { backoff, pause } from '@/shared/api/backoff';
import { useConnection } from '@/shared/api/connection';
import { sendAuthorized, useOwner } from '@/shared/api/token';
import { useFiles } from '@/shared/offline/files';
import { isImage } from '@/shared/offline/images';

const MOST_THUMBNAILS_KEPT = 200;

/** Only in memory, so that nothing of them outlasts a sign-out. */
const thumbnails = new Map<string, Blob>();
useOwner.subscribe(() => thumbnails.clear());

async function load(id: string, isWhole: boolean, signal: AbortSignal, failures = 0): Promise<Blob | undefined> {
  const known = isWhole ? undefined : thumbnails.get(id);
  if (known) return known;
  const response = await sendAuthorized((authorization) =>
    fetch(`/attachments/${id}${isWhole ? '' : '?thumbnail'}`, { headers: { authorization }, signal }),
  );
  if (response.status === 429 || response.status === 503) {
    await pause(backoff(failures));
    return load(id, isWhole, signal, failures + 1);
  }
  if (!response.ok || !isImage(response.headers.get('content-type') ?? '')) return void response.body?.cancel();
  const image = await response.blob();
  if (!isWhole) thumbnails.set(id, image);
  const [oldest = ''] = thumbnails.keys();
  if (thumbnails.size > MOST_THUMBNAILS_KEPT) thumbnails.delete(oldest);
  return image;
}

/** An address for `<img>`, which cannot carry the token itself. Undefined while loading, and for what is no image. */
export function useImage(id: string, isWhole = false) {
  const [loaded, setLoaded] = useState<{ id: string; src: string }>();
  const isWaiting = useFiles(({ files }) => files.some((file) => file.id === id));
  const epoch = useConnection((connection) => connection.epoch);
  const isLoaded = loaded?.id === id;

  useEffect(() => {
    if (isWaiting || isLoaded) return;
    const controller = new AbortController();
    load(id, isWhole, controller.signal).then(
      (image) => image && !controller.signal.aborted && setLoaded({ id, src: URL.createObjectURL(image) }),
      // It is tried again when the connection is back.
      () => undefined,
    );
    return () => controller.abort();
  }, [id, isWhole, isWaiting, isLoaded, epoch]);

  useEffect(() => () => loaded && URL.revokeObjectURL(loaded.src), [loaded]);
  return isLoaded ? loaded.src : undefined;
}
