import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect as connectPlain } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { connect } from 'node:tls';
import { expect, System, test, until, User } from '../support';

const INNER = ['auth-service', 'task-service', 'comms-service'];
const SERVICES = ['gateway', ...INNER];
const PRIVATE_TEXT = 'Buy the Hendersons a present';

// One system, with everything switched on, serves all of these.
test.describe.configure({ mode: 'default' });

let system: System;
let user: User;

/** What the services exported, as OTLP's protobuf, in which names are plain text and ids are plain bytes. */
const exports: Buffer[] = [];
const collector = createServer((request, response) => {
  void buffer(request).then((body) => {
    exports.push(body);
    response.end();
  });
});

/** The trace of each span of that name. A span begins with its trace id (field 1) and its own id (field 2). */
function tracesOf(name: string) {
  const field = `\x2a${String.fromCharCode(name.length)}${name}`;
  return exports.flatMap((body) =>
    body
      .toString('latin1')
      .split(field)
      .slice(0, -1)
      // eslint-disable-next-line no-control-regex -- These bytes are the tags and lengths of protobuf.
      .map((before) => [...before.slice(-48).matchAll(/\n\u{10}([^]{16})\u{12}\u{8}/gu)][0]?.[1]),
  );
}

const read = (...path: string[]) => readFileSync(join(system.data, ...path), 'utf8');
const grpcPort = (service: string) => Number(/Serving gRPC on [\d.]+:(\d+)/.exec(read('logs', `${service}.log`))?.[1]);

async function management(service: string, path: string) {
  const response = await fetch(`${system.managementUrl(service)}/${path}`);
  expect(response.status, `${service} ${path}`).toBe(200);
  return response.text();
}

test.beforeAll(async () => {
  test.setTimeout(240_000);
  await once(collector.listen(0, '127.0.0.1'), 'listening');
  system = await System.start({
    env: {
      TASKLANE_INNER_TLS: 'on',
      TASKLANE_LOG_FORMAT: 'json',
      TASKLANE_OTLP_URL: `http://127.0.0.1:${(collector.address() as AddressInfo).port}`,
      QUARKUS_OTEL_BSP_SCHEDULE_DELAY: '100ms',
    },
  });
  user = await User.signUp(system);
  await user.mutate('createTask', { name: PRIVATE_TEXT }, '_id');
});

test.afterAll(async () => {
  await system.destroy();
  collector.close();
});

test('with inner TLS on, every service shows the certificate and refuses plain text', async () => {
  for (const service of INNER) {
    const port = grpcPort(service);
    const ca = read('keys/tls/ca.crt');
    const secure = connect({ host: '127.0.0.1', port, ca, servername: 'tasklane.internal', ALPNProtocols: ['h2'] });
    await once(secure, 'secureConnect');
    expect(secure.alpnProtocol).toBe('h2');
    secure.destroy();

    const plain = connectPlain(`http://127.0.0.1:${port}`);
    const ending = await Promise.race([
      once(plain, 'remoteSettings').then(() => 'served'),
      once(plain, 'close').then(() => 'refused'),
    ]).catch(() => 'refused');
    plain.destroy();
    expect(ending).toBe('refused');
  }
  expect(await user.tasks('name')).toEqual([{ name: PRIVATE_TEXT }]);
});

test('probes and metrics answer on a port of their own, and not on the public one', async () => {
  for (const service of SERVICES) {
    expect(await management(service, 'health/live')).toContain('UP');
    expect(await management(service, 'health/ready')).toContain('UP');
  }
  expect(await (await fetch(`${system.url}/q/metrics`)).text()).not.toContain('tasklane_');
});

test('metrics count operations, calls and sockets under names that no client can make up', async () => {
  await user.gql('query MadeUpName { madeUpAlias: me { _id } }');
  await user.send('{ madeUpField }');
  const watch = await user.watch();

  const gateway = await management('gateway', 'metrics');
  await watch.stop();

  expect(gateway).toContain('_seconds_count{operation="createTask",outcome="ok",type="mutation"} 1.0');
  expect(gateway).toContain('_seconds_count{operation="unknown",outcome="invalidInput",type="unknown"} 1.0');
  expect(gateway).toContain('tasklane_sockets 1.0');
  expect(gateway).not.toMatch(/madeUp/i);
  expect(await management('task-service', 'metrics')).toContain(
    'tasklane_grpc_calls_seconds_count{method="tasklane.v1.Tasks/CreateTask",status="OK"} 1.0',
  );
  expect(await management('comms-service', 'metrics')).toContain('tasklane_queue_waiting{queue="outbox"} 0.0');
});

test('every metric that the dashboard and the alerts use is exported', async () => {
  const exported = (await Promise.all(SERVICES.map((service) => management(service, 'metrics')))).join('\n');

  for (const file of ['dashboard.json', 'alerts.yaml']) {
    const queries = readFileSync(new URL(`../../deploy/monitoring/${file}`, import.meta.url), 'utf8');
    const used = queries.match(/\b(tasklane|jvm|process)_\w+/g) ?? [];
    expect(used).not.toEqual([]);
    expect(used.filter((metric) => !new RegExp(`^${metric}[{ ]`, 'm').test(exported))).toEqual([]);
  }
});

test('one trace runs from GraphQL through gRPC to MongoDB', async () => {
  const call = 'tasklane.v1.Tasks/CreateTask';
  await until('the spans', () => tracesOf(call).length === 2 && tracesOf('mutation createTask').length);

  const [trace] = tracesOf('mutation createTask');
  expect(trace).toHaveLength(16);
  expect(tracesOf(call)).toEqual([trace, trace]);
  expect(tracesOf('insert tasks')).toContain(trace);
});

test('logs are JSON, and neither they nor the traces hold a secret or what users wrote', async () => {
  await until('the spans', () => tracesOf('insert tasks').length && tracesOf('tasklane.v1.Sessions/SignIn').length > 1);
  const logs = SERVICES.map((service) => read('logs', `${service}.log`).trim()).join('\n');

  for (const line of logs.split('\n')) {
    expect(JSON.parse(line)).toMatchObject({ timestamp: expect.any(String), message: expect.any(String) });
  }
  const seen = logs + Buffer.concat(exports).toString('latin1');
  const databasePassword = new URL(read('run/mongo-url')).password;
  const serviceToken = read('keys/shared/service-token');
  for (const secret of [PRIVATE_TEXT, user.password, user.token, user.refreshToken, serviceToken, databasePassword]) {
    expect(seen).not.toContain(secret);
  }
});
