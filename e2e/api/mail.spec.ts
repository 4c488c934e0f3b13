import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client, expect, freePort, newAddress, scratchFolder, test, until } from '../support';
import { serveSmtp } from '../support/mail';

test(
  'smtps:// trusts a private authority for the right name only, and gets its password and German unchanged',
  { tag: '@long' },
  async ({ startSystem }) => {
    test.slow();
    const cwd = scratchFolder();
    const issue = (name: string, ...more: string[]) => {
      const fixed = 'req -x509 -nodes -newkey rsa:2048 -days 2'.split(' ');
      execFileSync(
        'openssl',
        [...fixed, '-subj', `/CN=${name}`, '-keyout', `${name}.key`, '-out', `${name}.pem`, ...more],
        { cwd, stdio: 'pipe' },
      );
      return { key: readFileSync(join(cwd, `${name}.key`)), cert: readFileSync(join(cwd, `${name}.pem`)) };
    };
    issue('ca');
    const signed = (name: string) =>
      issue(name, '-CA', 'ca.pem', '-CAkey', 'ca.key', '-addext', `subjectAltName=DNS:${name}`);
    const [port, password] = [await freePort(), 'pa$$word${HOME}'];
    const system = await startSystem({
      env: {
        TASKLANE_SMTP_URL: `smtps://ann:${password}@localhost:${port}`,
        TASKLANE_SMTP_CA_FILE: join(cwd, 'ca.pem'),
      },
    });
    const passwords: unknown[] = [];
    const serve = (certificate: object) =>
      serveSmtp(port, system.mail, {
        ...certificate,
        secure: true,
        onAuth: (given, session, done) => done(null, { user: passwords.push(given.password) }),
      });
    const refusals = () =>
      readFileSync(join(system.data, 'logs/comms-service.log'), 'utf8').match(
        /will retry.*No (subject alternative DNS )?name matching/g,
      ) ?? [];
    const email = newAddress();

    const stopImpostor = await serve(signed('other.example'));
    await new Client(system, '', { 'accept-language': 'de' }).mutate('signUp', { email });
    // Twice, since each attempt has a client of its own.
    await until('two refusals of the name', () => refusals().length > 1).finally(stopImpostor);
    expect(passwords).toEqual([]);

    const stop = await serve(signed('localhost'));
    expect((await system.mail.take(email).finally(stop)).subject).toContain('Bestätige');
    expect(passwords).toEqual([password]);
  },
);
