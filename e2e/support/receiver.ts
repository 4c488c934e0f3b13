import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import type { Client, Json } from './api';
import { until } from './until';

export interface Delivery {
  headers: Record<string, string>;
  text: string;
  bytes: Buffer;
}

/** Takes webhooks and pushes on loopback. */
export class Receiver {
  readonly deliveries: Delivery[] = [];
  answer: (response: ServerResponse) => unknown = (response) => response.end();
  secret = '';
  webhookId = '';

  private readonly server = createServer(async (request, response) => {
    // A sender that is killed breaks off in the middle.
    const body = await buffer(request).catch(() => undefined);
    if (body === undefined) return;
    this.deliveries.push({ headers: request.headers as Delivery['headers'], text: body.toString(), bytes: body });
    this.answer(response);
  });
  private readonly verified: Json[] = [];

  static async start() {
    const receiver = new Receiver();
    await once(receiver.server.listen(0, '127.0.0.1'), 'listening');
    return receiver;
  }

  get url() {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/hook`;
  }

  async subscribe(admin: Client, options: Json = {}) {
    const { secret, webhook } = await admin.mutate(
      'createWebhook',
      { url: this.url, ...options },
      'secret webhook { _id }',
    );
    return Object.assign(this, { secret, webhookId: webhook._id });
  }

  /** The bodies so far. Throws if one is not signed with the secret, or arrived over five minutes before this call. */
  events() {
    for (const { text, headers } of this.deliveries.slice(this.verified.length))
      this.verified.push(new Webhook(this.secret).verify(text, headers));
    return this.verified;
  }

  async next(count: number) {
    await until(`${count} deliveries`, () => this.deliveries.length >= count);
    return this.events();
  }

  stop() {
    this.server.close().closeAllConnections();
  }
}
