import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import type { Json } from './api';

/** The official client, held to the current revision of the protocol. */
export async function connectAssistant(url: string, token: string) {
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode: { pin: '2026-07-28' } } });
  await client.connect(
    new StreamableHTTPClientTransport(new URL('/mcp', url), {
      requestInit: { headers: { authorization: `Bearer ${token}` } },
    }),
  );
  return {
    client,
    /** A tool's data or, if it refused, its text. */
    async call(name: string, given: Json = {}): Promise<Json> {
      const result: Json = await client.callTool({ name, arguments: given });
      return result.isError ? result.content[0].text : result.structuredContent;
    },
  };
}
