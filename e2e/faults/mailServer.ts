import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { type Mailbox, serveSmtp } from '../support/mail';
import { until } from '../support/until';

/** A mail server, and the ways in which one fails. */
export class MailServer {
  private stop?: () => Promise<void>;
  private nextDelay?: () => Promise<unknown>;

  constructor(
    readonly port: number,
    readonly mailbox: Mailbox,
  ) {}

  async start() {
    const beforeAccepting = () => {
      const delay = this.nextDelay;
      this.nextDelay = undefined;
      return delay?.();
    };
    this.stop = await serveSmtp(this.port, this.mailbox, { beforeAccepting });
  }

  async beDownDuring(meanwhile: () => Promise<unknown>) {
    await this.stop?.();
    await meanwhile();
    await this.start();
  }

  /** Takes this many connections, says nothing on them, and waits for the senders to hang up. */
  async beSilentOn(count: number) {
    const connections: Socket[] = [];
    await this.beDownDuring(async () => {
      const silent = createServer((socket) => connections.push(socket.on('error', () => undefined).resume()));
      await once(silent.listen(this.port, '127.0.0.1'), 'listening');
      await until('senders to connect', () => connections.length >= count, 90_000);
      silent.close();
    });
    await until('the senders to hang up', () => connections.every(({ closed }) => closed), 45_000);
  }

  /** Takes one mail, and says so only after this time. */
  answerOnceAfter(ms: number) {
    return new Promise((answered) => (this.nextDelay = () => setTimeout(ms).then(answered)));
  }
}
