import { postFile } from '@/shared/api/postFile';
import { isImage } from './images';
import type { Attachment } from './model';

const LONGEST_SIDE = 800;

/** The server takes none that is larger. An image within it is its own thumbnail. */
const MOST_BYTES = 200 * 1024;

async function shrink(image: Blob) {
  const bitmap = await createImageBitmap(image);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const canvas = new OffscreenCanvas(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
  const context = canvas.getContext('2d');
  if (context) {
    // JPEG has no transparency, and is the only lossy format that every browser writes.
    context.fillStyle = 'white';
    context.imageSmoothingQuality = 'high';
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  }
  bitmap.close();
  return canvas.convertToBlob({ type: 'image/jpeg', quality: 0.75 });
}

/** If this fails, the image itself is shown in its place. */
export async function addThumbnail({ _id, contentType, size }: Attachment, content: Blob) {
  if (!isImage(contentType) || size <= MOST_BYTES) return;
  await shrink(content)
    .then((thumbnail) => postFile(`/attachments/${_id}/thumbnail`, thumbnail))
    .catch(() => undefined);
}
