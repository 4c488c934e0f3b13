import type { Client, Json } from './api';

export const bearer = ({ token }: Client) => ({ authorization: `Bearer ${token}` });

export async function upload(client: Client, body: RequestInit['body'], query = 'name=Errands.csv') {
  // The type that `curl --data-binary` sends.
  const headers = { ...bearer(client), 'content-type': 'application/x-www-form-urlencoded' };
  const init = { method: 'POST', headers, body, duplex: 'half' } as const;
  const response = await fetch(`${client.site.url}/import?${query}`, init);
  return { status: response.status, ...((await response.json()) as Json) };
}

export const download = (client: Client, format: string) =>
  fetch(`${client.site.url}/export?format=${format}`, { headers: bearer(client) });
