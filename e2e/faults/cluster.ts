import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MongoClient } from 'mongodb';
import { freePort, inPackage, scratchFolder } from '../support/system';
import { until } from '../support/until';

export const SERVICES = ['task-service', 'auth-service', 'comms-service', 'gateway'] as const;
export type Service = (typeof SERVICES)[number];

/** The replicas of a service share a port and a name, as behind a headless Service in Kubernetes. */
const HOSTS = ['127.0.0.2', '127.0.0.3'];

/** One process, which can be ended and started again. */
export class Node {
  /** A load balancer would send it requests. */
  inRotation = false;
  isFrozen = false;
  private process?: ChildProcess;

  constructor(
    readonly address: string,
    private readonly launch: () => ChildProcess,
    private readonly isReady: () => Promise<boolean>,
  ) {}

  async start() {
    this.process = this.launch();
    await until(`${this.address} to be ready`, () => this.isReady().catch(() => false), 240_000);
    this.inRotation = true;
  }

  async freezeDuring(meanwhile: () => Promise<unknown>) {
    this.isFrozen = true;
    this.process?.kill('SIGSTOP');
    await meanwhile();
    this.process?.kill('SIGCONT');
    this.isFrozen = false;
  }

  async end(signal: NodeJS.Signals) {
    if (this.process?.kill(signal)) await once(this.process, 'exit');
    this.inRotation = false;
  }
}

/** Two replicas of every service on a replica set of three, all on loopback. */
export class Cluster {
  readonly folder = scratchFolder();
  readonly mongods: Node[] = [];
  readonly services = Object.fromEntries(SERVICES.map((name) => [name, [] as Node[]])) as Record<Service, Node[]>;

  async start(mongod: string, smtpPort: number) {
    this.writeKeys();
    const hosts = this.write(
      'hosts',
      ['127.0.0.1 localhost', ...HOSTS.map((host) => `${host} ${SERVICES.join(' ')}`)].join('\n'),
    );

    const ports = {
      gateway: await freePort(),
      'auth-service': await freePort(),
      'task-service': await freePort(),
      'comms-service': await freePort(),
    };
    const settings = {
      TASKLANE_URL: 'http://localhost',
      TASKLANE_KEYS_DIR: join(this.folder, 'keys'),
      TASKLANE_MONGO_URL: await this.startReplicaSet(mongod),
      TASKLANE_SMTP_URL: `smtp://127.0.0.1:${smtpPort}`,
      TASKLANE_RATE_LIMITS: 'off',
      TASKLANE_OUTBOUND_ALLOW: '127.0.0.1',
      TASKLANE_ACCESS_TOKEN_TTL: '1h',
      TASKLANE_AUTH_ADDRESS: `auth-service:${ports['auth-service']}`,
      TASKLANE_TASKS_ADDRESS: `task-service:${ports['task-service']}`,
      TASKLANE_COMMS_ADDRESS: `comms-service:${ports['comms-service']}`,
    };
    for (const name of SERVICES) {
      for (const host of HOSTS) {
        const management = await freePort();
        const env = {
          ...settings,
          QUARKUS_HTTP_HOST: host,
          QUARKUS_HTTP_PORT: `${ports[name]}`,
          QUARKUS_MANAGEMENT_HOST: host,
          QUARKUS_MANAGEMENT_PORT: `${management}`,
        };
        const [program, ...args] = commandOf(name, ['-Xmx192m', `-Djdk.net.hosts.file=${hosts}`]);
        this.services[name].push(
          new Node(
            `${host}:${ports[name]}`,
            () => this.spawn(`${name}-${host}`, program!, args, env),
            async () => (await fetch(`http://${host}:${management}/q/health/ready`)).ok,
          ),
        );
      }
      await Promise.all(this.services[name].map((node) => node.start()));
    }
  }

  primary() {
    return until(
      'a primary',
      async () => {
        const answers = await Promise.all(
          this.mongods.map(({ address, isFrozen }) =>
            isFrozen ? undefined : command(address, { hello: 1 }).catch(() => undefined),
          ),
        );
        return this.mongods[answers.findIndex((hello) => hello?.isWritablePrimary)];
      },
      90_000,
    );
  }

  async stop() {
    await Promise.all([...Object.values(this.services).flat(), ...this.mongods].map((node) => node.end('SIGKILL')));
  }

  private async startReplicaSet(mongod: string) {
    for (const name of ['mongod-0', 'mongod-1', 'mongod-2']) {
      const port = await freePort();
      mkdirSync(join(this.folder, name));
      const args = [
        '--replSet',
        'rs0',
        // As the launcher and the containers have it.
        '--setParameter',
        'transactionLifetimeLimitSeconds=10',
        '--bind_ip',
        '127.0.0.1',
        '--port',
        `${port}`,
        '--dbpath',
        join(this.folder, name),
        '--nounixsocket',
        '--quiet',
        '--wiredTigerCacheSizeGB',
        '0.25',
        '--setParameter',
        'shutdownTimeoutMillisForSignaledShutdown=3000',
      ];
      const address = `127.0.0.1:${port}`;
      const isReady = async () => {
        const hello = await command(address, { hello: 1 });
        return !hello.setName || hello.secondary || hello.isWritablePrimary;
      };
      this.mongods.push(new Node(address, () => this.spawn(name, mongod, args), isReady));
    }
    await Promise.all(this.mongods.map((node) => node.start()));
    const addresses = this.mongods.map(({ address }) => address);
    await command(addresses[0]!, {
      replSetInitiate: { _id: 'rs0', members: addresses.map((host, _id) => ({ _id, host })) },
    });
    await this.primary();
    return `mongodb://${addresses.join()}/?replicaSet=rs0`;
  }

  private writeKeys() {
    const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    this.write('keys/shared/service-token', randomBytes(32).toString('hex'));
    this.write('keys/shared/verify-1.pem', publicKey.export({ type: 'spki', format: 'pem' }));
    this.write('keys/auth/signing-key.pem', privateKey.export({ type: 'pkcs8', format: 'pem' }));
    this.write('keys/auth/secret-key', randomBytes(32).toString('base64'));
  }

  private write(name: string, content: string | Buffer) {
    const file = join(this.folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    return file;
  }

  private spawn(name: string, program: string, args: string[], env = {}) {
    const log = openSync(join(this.folder, `${name}.log`), 'a');
    const child = spawn(program, args, { env: { ...process.env, ...env }, stdio: ['ignore', log, log] });
    process.setMaxListeners(0).once('exit', () => child.kill('SIGKILL'));
    return child;
  }
}

function commandOf(service: Service, options: string[]) {
  if (process.env.TASKLANE_NATIVE_DIR) return [join(process.env.TASKLANE_NATIVE_DIR, service), ...options];
  const java = `${execFileSync(inPackage('bin/newest-java'), ['java'], { encoding: 'utf8' }).trim()}/bin/java`;
  return [
    java,
    ...options,
    '-XX:+UseSerialGC',
    '-XX:TieredStopAtLevel=1',
    '-jar',
    inPackage(`lib/${service}/quarkus-run.jar`),
  ];
}

async function command(address: string, body: object) {
  const client = await MongoClient.connect(`mongodb://${address}/?directConnection=true&serverSelectionTimeoutMS=500`);
  return client
    .db('admin')
    .command(body)
    .finally(() => client.close());
}
