import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { until } from './until';

export interface Mail {
  to: string;
  subject: string;
  link: string;
  /** The last part of the link's path. */
  token: string;
}

/** The `.eml` files in a folder. */
export class Mailbox {
  private readonly parsed = new Map<string, Mail>();
  private readonly taken = new Set<Mail>();

  constructor(readonly folder: string) {}

  async all(to: string) {
    for (const name of readdirSync(this.folder).filter((name) => name.endsWith('.eml') && !this.parsed.has(name))) {
      const mail = await simpleParser(readFileSync(join(this.folder, name)));
      const link = mail.text?.match(/^https?:\S+$/gm)?.at(-1) ?? '';
      const token = new URL(link).pathname.split('/').at(-1) ?? '';
      if (!this.parsed.has(name))
        this.parsed.set(name, { to: [mail.to].flat()[0]?.text ?? '', subject: mail.subject ?? '', link, token });
    }
    return [...this.parsed.values()].filter((mail) => mail.to === to);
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

/** A real SMTP server that wants STARTTLS, has a self-signed certificate and fills the mailbox. Returns what stops it. */
export async function serveSmtp(port: number, mailbox: Mailbox) {
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onMailFrom: (sender, session, done) => done(session.secure ? null : new Error('Use STARTTLS')),
    onData(stream, session, done) {
      buffer(stream).then(
        (mail) => done(void writeFileSync(join(mailbox.folder, `${session.id}-${session.transaction}.eml`), mail)),
        done,
      );
    },
  });
  // A sender that is killed half-way resets its connection.
  server.on('error', () => undefined);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return () => new Promise<void>((closed) => server.close(closed));
}
