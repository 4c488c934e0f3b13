import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { until } from './until';

export interface Mail {
  to: string;
  subject: string;
  link: string;
  /** The last part of the link's path. */
  token: string;
  messageId?: string;
  arrivedAt: number;
  text: string;
  /** Unfolded, by their names in lower case. */
  headers: Record<string, string>;
}

/** The `.eml` files in a folder. */
export class Mailbox {
  private readonly parsed = new Map<string, Mail>();
  private readonly taken = new Set<Mail>();

  constructor(readonly folder: string) {}

  /** Without an address, the mail to anyone. */
  async all(to?: string) {
    for (const name of readdirSync(this.folder).filter((name) => name.endsWith('.eml') && !this.parsed.has(name))) {
      const mail = await simpleParser(readFileSync(join(this.folder, name)));
      const link = mail.text?.match(/^https?:\S+$/gm)?.at(-1) ?? '';
      const token = new URL(link).pathname.split('/').at(-1) ?? '';
      if (!this.parsed.has(name))
        this.parsed.set(name, {
          to: [mail.to].flat()[0]?.text ?? '',
          subject: mail.subject ?? '',
          link,
          token,
          messageId: mail.messageId,
          text: mail.text ?? '',
          headers: Object.fromEntries(
            mail.headerLines.map(({ key, line }) => [
              key,
              line
                .slice(key.length + 1)
                .replace(/\s+/g, ' ')
                .trim(),
            ]),
          ),
          arrivedAt: statSync(join(this.folder, name)).mtimeMs,
        });
    }
    return [...this.parsed.values()].filter((mail) => to === undefined || mail.to === to);
  }

  /** Waits for a mail that has not been taken yet, and whose link holds `path`. */
  take(to: string, path = '') {
    return until(
      `a mail to ${to}`,
      async () => {
        const mail = (await this.all(to)).find((mail) => !this.taken.has(mail) && mail.link.includes(path));
        if (mail) this.taken.add(mail);
        return mail;
      },
      60_000,
    );
  }
}

interface SmtpOptions extends SMTPServerOptions {
  /** Delays the answer to the final dot. The mail is in the mailbox by then. */
  beforeAccepting?: () => Promise<unknown> | undefined;
}

/**
 * A real SMTP server that wants TLS, refuses a bare line feed and fills the mailbox. Unless the options give it a
 * certificate, its own is self-signed. Returns what stops it.
 */
export async function serveSmtp(port: number, mailbox: Mailbox, { beforeAccepting, ...options }: SmtpOptions = {}) {
  async function accept(mail: Buffer, name: string) {
    if (/(?<!\r)\n/.test(mail.toString('latin1'))) throw new Error('Bare LF');
    writeFileSync(join(mailbox.folder, name), mail);
    await beforeAccepting?.();
  }
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onMailFrom: (sender, session, done) => done(session.secure ? null : new Error('Use STARTTLS')),
    onData: (stream, session, done) =>
      void buffer(stream)
        .then((mail) => accept(mail, `${session.id}-${session.transaction}.eml`))
        .then(() => done(), done),
    ...options,
  });
  // A sender that is killed half-way resets its connection.
  server.on('error', () => undefined);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return () => new Promise<void>((closed) => server.close(closed));
}
