import { randomBytes } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import type { Client, Json } from './api';
import { bearer } from './transfer';

export async function attach(client: Client, query: Record<string, string>, body: RequestInit['body'], headers = {}) {
  const init = { method: 'POST', headers: { ...bearer(client), ...headers }, body, duplex: 'half' } as const;
  const response = await fetch(`${client.site.url}/attachments?${new URLSearchParams(query)}`, init);
  return { status: response.status, ...((await response.json()) as Json) };
}

export const getFile = (client: Client, id: string, headers = {}) =>
  fetch(`${client.site.url}/attachments/${id}`, { headers: { ...bearer(client), ...headers } });

export const bytesOf = async (response: Promise<Response>) => Buffer.from(await (await response).arrayBuffer());

const int = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');

function chunk(type: string, data: Buffer) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([int(data.length), body, int(crc32(body))]);
}

/** A PNG of faint grey noise, which takes about half a byte for each pixel. */
export function png(width: number, height: number) {
  const rows = Array.from({ length: height }, () =>
    Buffer.concat([Buffer.of(0), randomBytes(width).map((byte) => 120 + (byte % 16))]),
  );
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat([int(width), int(height), Buffer.of(8, 0, 0, 0, 0)])),
    chunk('IDAT', deflateSync(Buffer.concat(rows))),
    chunk('IEND', Buffer.of()),
  ]);
}
