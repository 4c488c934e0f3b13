import { throwNoAnswer } from './connection';
import { sendAuthorized } from './token';

interface Options {
  /** From 0 to 1. */
  onSent?: (share: number) => void;
  /** Gets each whole line of a good answer but the last, which is the response. */
  onLine?: (line: string) => void;
  signal?: AbortSignal;
}

/** Posts a file as the signed-in user. `fetch` cannot tell how much of a body has been sent. */
export const postFile = (url: string, file: Blob, { onSent, onLine, signal }: Options = {}) =>
  sendAuthorized((authorization) =>
    new Promise<Response>((resolve, reject) => {
      signal?.throwIfAborted();
      const request = new XMLHttpRequest();
      const lines = () => request.responseText.split('\n');
      request.open('POST', url);
      request.setRequestHeader('authorization', authorization);
      request.upload.onprogress = ({ loaded, total }) => onSent?.(loaded / total);
      request.onprogress = () => {
        const lastWhole = request.status === 200 && lines().at(-2);
        if (lastWhole) onLine?.(lastWhole);
      };
      request.onload = () => resolve(new Response(lines().at(-1), { status: request.status }));
      request.onerror = request.onabort = reject;
      signal?.addEventListener('abort', () => request.abort());
      request.send(file);
    }).catch(throwNoAnswer),
  );
