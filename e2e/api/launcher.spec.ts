import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveSmtp } from '../support/mail';
import {
  expect,
  freePort,
  inPackage,
  isRunning,
  newAddress,
  PROCESSES,
  scratchFolder,
  System,
  tasklane,
  test,
  until,
  User,
} from '../support';
import { attach, bytesOf, getFile, png } from '../support/files';

async function signInAsTheDemoSays(system: System) {
  const [, email = '', password = ''] = await until('the demo hint', () =>
    /demo as (\S+) with the password (\S+)/.exec(system.output),
  );
  return Object.assign(new User(system, email), { password }).signIn();
}

test('a busy port, a folder in use and a mistyped setting each get one clear line', async ({ system }) => {
  const [data, port] = [scratchFolder(), String(await freePort())];
  const refusals = [
    tasklane(['up', '--port', new URL(system.url).port, '--data', data]),
    tasklane(['up', '--port', port, '--data', system.data]),
    tasklane(['up', '--port', port, '--data', data], { TASKLANE_SIGNUP: 'closed' }),
    tasklane(['up'], { TASKLANE_JAVA_HOME: data }),
  ];
  rmSync(data, { recursive: true });

  expect(refusals.map(({ status }) => status)).toEqual([1, 1, 1, 1]);
  expect(refusals.map(({ stderr }) => stderr)).toEqual([
    expect.stringMatching(/^tasklane: Cannot listen on port \d+ .*\n$/),
    expect.stringMatching(/^tasklane: The data folder .* is in use .*\n$/),
    'tasklane: TASKLANE_SIGNUP must be open or invite.\n',
    expect.stringMatching(/^tasklane: Found no java of version 17 or newer.*\n$/),
  ]);
});

test(
  'the demo, its tasks and its revocations outlast a killed launcher and a new signing key',
  { tag: '@long' },
  async ({ startSystem }) => {
    test.slow();
    const system = await startSystem({ args: ['--demo'] });
    const demo = await signInAsTheDemoSays(system);
    const tasks = await demo.tasks('name version');
    expect(tasks.length).toBeGreaterThan(10);
    expect(statSync(join(system.data, 'run/mongo-url')).mode & 0o077).toBe(0);

    const signedOut = await User.signUp(system);
    expect(system.output).toContain((await system.mail.all(signedOut.email))[0]?.link);
    await signedOut.mutate('logout', { refreshToken: signedOut.refreshToken });

    const oldToken = demo.token;
    expect(tasklane(['rotate-key', '--data', system.data]).status).toBe(0);
    await demo.refresh();
    expect(demo.token.split('.')[0]).not.toBe(oldToken.split('.')[0]);
    expect(await demo.tasks('name version')).toEqual(tasks);

    const pids = PROCESSES.map((name) => system.pid(name));
    await system.stop('SIGKILL');
    await until('the orphans to stop', () => !pids.some(isRunning), 60_000);
    // The replica set must cope with its old port being taken.
    writeFileSync(join(system.data, 'mongo/tasklane-port'), new URL(process.env.TASKLANE_E2E_URL ?? '').port);
    await system.up();

    demo.token = oldToken;
    expect(await demo.tasks('name version')).toEqual(tasks);
    expect(await signedOut.outcome('{ me { _id } }')).toBe('unauthorized');

    const restarted = PROCESSES.map((name) => system.pid(name));
    await system.stop('SIGINT');
    expect(restarted.filter(isRunning)).toEqual([]);
  },
);

test(
  'a sign-up while the mail server or comms-service is down gets its mail when they are back',
  { tag: '@long' },
  async ({ startSystem }) => {
    const port = await freePort();
    const system = await startSystem({ env: { TASKLANE_SMTP_URL: `smtp://127.0.0.1:${port}` } });
    const [first, second] = [new User(system, newAddress()), new User(system, newAddress())];

    await first.mutate('signUp', { email: first.email });
    await until('a failed delivery', () =>
      readFileSync(join(system.data, 'logs/comms-service.log'), 'utf8').includes('will retry'),
    );
    const recovered = system.crash('comms-service');
    await second.mutate('signUp', { email: second.email });
    await recovered;
    const stopSmtp = await serveSmtp(port, system.mail);

    await Promise.all([first.verify(), second.verify()]).finally(stopSmtp);
    expect(
      [await system.mail.all(first.email), await system.mail.all(second.email)].map(({ length }) => length),
    ).toEqual([1, 1]);
  },
);

test(
  'a service that is left out can be started by hand, with the settings that the launcher writes',
  { tag: '@long' },
  async () => {
    const system = new System(`http://localhost:${await freePort()}`, scratchFolder(), {
      args: ['--without', 'comms-service'],
    });
    const started = system.up();
    await until('the settings', () => system.output.includes('Waiting for comms-service'), 90_000);
    const java = execFileSync(inPackage('bin/newest-java'), ['java'], { encoding: 'utf8' }).trim();
    const command = `. "$0" && exec "$1/bin/java" -jar "$2"`;
    const jar = inPackage('lib/comms-service/quarkus-run.jar');
    const comms = spawn('sh', ['-c', command, join(system.data, 'run/comms-service.env'), java, jar], {
      stdio: 'ignore',
    });
    try {
      await started;
      expect((await User.signUp(system)).token).not.toBe('');
    } finally {
      comms.kill();
      await system.destroy();
    }
  },
);

test(
  'a data folder stays with MongoDB 6.0 if that wrote it, and its backup restores into the series for new data',
  { tag: '@long' },
  async ({ startSystem }) => {
    test.skip(spawnSync('mongod', ['--version']).status === 0, 'A mongod on the PATH is the only one that runs.');
    test.slow();
    const seriesOf = ({ data }: System) => readFileSync(join(data, 'mongo/tasklane-series'), 'utf8');
    const [oldData, newData] = [scratchFolder(), scratchFolder()];
    mkdirSync(join(oldData, 'mongo'));
    writeFileSync(join(oldData, 'mongo/tasklane-series'), '6.0');
    const old = await startSystem({ data: oldData });
    expect(readFileSync(join(oldData, 'logs/mongod.log'), 'utf8')).toMatch(/"buildInfo":{"version":"6\.0\./);
    const user = await User.signUp(old);
    await user.mutate('createTask', { name: 'Keep me' }, '_id');
    await old.stop();

    const file = join(oldData, 'backup.zip');
    expect(tasklane(['backup', file, '--data', oldData]).stdout).toContain('Backed up');
    expect(tasklane(['restore', file, '--data', newData]).stdout).toContain('Restored');
    const restored = await startSystem({ data: newData });

    const version = execFileSync(tasklane(['which-mongod']).stdout.trim(), ['--version'], { encoding: 'utf8' });
    expect(version).toContain(`db version v${seriesOf(restored)}.`);
    const again = await Object.assign(new User(restored, user.email), { password: user.password }).signIn();
    expect(await again.tasks('name')).toEqual([{ name: 'Keep me' }]);
  },
);

test('no index has a collation, which would keep builds of MongoDB with another ICU from opening the data', async ({
  system,
}) => {
  const indexes = await system.dump((collection) => collection.indexes());

  expect(indexes['tasklane_auth.users']).toContain('email');
  expect(Object.values(indexes).filter((text) => text.includes('"collation"'))).toEqual([]);
});

test('a backup that finds no data leaves the last one in place', () => {
  // The folder of an installation whose data is in another MongoDB.
  const data = scratchFolder();
  mkdirSync(join(data, 'keys'));
  const file = join(data, 'nightly.zip');
  writeFileSync(file, 'last night');

  const { status, stderr } = tasklane(['backup', file, '--data', data]);
  const kept = readFileSync(file, 'utf8');
  rmSync(data, { recursive: true });

  expect([status, kept]).toEqual([1, 'last night']);
  expect(stderr).toContain('TASKLANE_MONGO_URL');
});

test('a demo that could not be set up is tried again at the next start', { tag: '@long' }, async ({ startSystem }) => {
  test.slow();
  const first = await startSystem();
  await User.signUp(first);
  await first.stop();
  const args = ['up', '--demo', '--port', String(await freePort()), '--data', first.data];
  expect(tasklane(args, { TASKLANE_SIGNUP: 'invite' }).stderr).toContain('by invitation only');

  const system = await startSystem({ data: first.data, args: ['--demo'] });
  const demo = await signInAsTheDemoSays(system);
  expect((await demo.tasks('name')).length).toBeGreaterThan(10);
});

test('a backup taken while running restores every document, and its users can sign in', async ({ startSystem }) => {
  test.slow();
  const system = await startSystem();
  const user = await User.signUp(system);
  const task = await user.mutate('createTask', { name: 'Keep me', labels: ['ä'], dueDate: '2027-01-31' }, '_id');
  await user.mutate('addComment', { taskId: task._id, text: 'And me' }, '_id');
  const content = png(900, 700);
  const picture = await attach(user, { taskId: task._id, name: 'Kept.png' }, content);
  const before = await until('the queues to rest', async () => {
    const dump = await system.dump();
    // The sweep after an upload is due hours later.
    return !JSON.stringify({ ...dump, 'tasklane_tasks.file_sweeps': '' }).includes('dueAt') && dump;
  });
  const file = join(system.data, 'backup.zip');

  expect(tasklane(['backup', file, '--data', system.data]).stdout).toContain('Backed up');
  expect(tasklane(['restore', file, '--data', system.data]).stderr).toContain('already holds data');
  await system.stop();

  const data = scratchFolder();
  writeFileSync(`${file}.cut`, readFileSync(file).subarray(0, -100));
  expect(tasklane(['restore', `${file}.cut`, '--data', data]).stderr).toContain('is damaged');
  // As a restore leaves it that found no mongod.
  mkdirSync(join(data, 'mongo'));
  expect(tasklane(['restore', file, '--data', data]).stdout).toContain('Restored');
  const restored = await startSystem({ data });

  expect(await restored.dump()).toEqual(before);
  const again = await Object.assign(new User(restored, user.email), { password: user.password }).signIn();
  expect(await again.tasks('name comments { text }')).toEqual([{ name: 'Keep me', comments: [{ text: 'And me' }] }]);
  expect((await bytesOf(getFile(again, picture._id))).equals(content)).toBe(true);
});
