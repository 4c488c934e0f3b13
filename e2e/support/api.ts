import { randomUUID } from 'node:crypto';
import { createClient } from 'graphql-ws';
import { TOTP } from 'otpauth';
import WebSocket from 'ws';
import type { Mailbox } from './mail';
import { until } from './until';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Specs assert on the shape of answers themselves.
export type Json = any;
export type Role = 'owner' | 'admin' | 'member' | 'viewer' | 'guest';

/** Where a Tasklane answers, and where its mail arrives. */
export interface Site {
  url: string;
  mail: Mailbox;
}

const INPUTS: Record<string, string> = {
  endSession: 'Id',
  revokeApiToken: 'Id',
  switchOrganization: 'Id',
  revokeInvitation: 'Id',
  removeMember: 'Id',
  restoreTask: 'Id',
  deleteProject: 'Id',
  restoreProject: 'Id',
  joinProject: 'Id',
  deleteComment: 'Id',
  deleteAttachment: 'Id',
  markNotificationsRead: 'MarkRead',
  setPushDevice: 'PushDevice',
  deleteSavedView: 'Id',
  deleteWebhook: 'Id',
  rotateWebhookSecret: 'Id',
  testWebhook: 'Id',
  resendWebhookDelivery: 'Id',
  createOrganization: 'Name',
  renameOrganization: 'Name',
  startTotp: 'Password',
  disableTotp: 'Password',
  deleteAccount: 'Password',
  confirmTotp: 'Code',
  confirmWithPassword: 'Password',
  confirmWithPasskey: 'PasskeyResponse',
  signInWithPasskey: 'PasskeyResponse',
  removePasskey: 'Id',
  unlinkIdentity: 'Id',
  deleteOrganization: 'Name',
  resetSecondFactor: 'Id',
  resendParkedMail: 'Id',
};

/** The text of a mutation that takes `$data`. */
export function mutation(name: string, selection = '') {
  const input = INPUTS[name] ?? name[0]?.toUpperCase() + name.slice(1);
  return `mutation($data: ${input}Input!) { ${name}(data: $data) ${selection && `{ ${selection} }`} }`;
}

export class Client {
  constructor(
    readonly site: Site,
    public token = '',
    readonly headers: Record<string, string> = {},
  ) {}

  /** The whole answer, errors included. */
  async send(query: string, variables: Json = {}, signal?: AbortSignal): Promise<{ data?: Json; errors?: Json[] }> {
    const response = await fetch(`${this.site.url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        authorization: this.token && `Bearer ${this.token}`,
        ...this.headers,
      },
      body: JSON.stringify({ query, variables }),
      signal,
    });
    return response.json();
  }

  /** The data. Throws on any error. */
  async gql(query: string, variables?: Json): Promise<Json> {
    const { data, errors } = await this.send(query, variables);
    if (errors) throw new Error(`${query}: ${JSON.stringify(errors)}`);
    return data;
  }

  /** For example `mutate('createTask', { name }, '_id')`. */
  async mutate(name: string, data: Json, selection?: string): Promise<Json> {
    return (await this.gql(mutation(name, selection), { data }))[name];
  }

  /** The code of the first error, or `ok`. */
  async outcome(query: string, variables?: Json): Promise<string> {
    return (await this.send(query, variables)).errors?.[0].extensions.code ?? 'ok';
  }

  /** All tasks that match, page by page. */
  async tasks(selection: string, filters: Json = {}, sortBy: Json[] = []): Promise<Json[]> {
    const query = `query($filters: TaskFilters, $sortBy: [TaskSortBy!], $after: String) {
      getTasks(filters: $filters, sortBy: $sortBy, after: $after, limit: 200) { data { ${selection} } nextCursor } }`;
    const tasks = [];
    for (let after; after !== null;) {
      const { getTasks }: Json = await this.gql(query, { filters, sortBy, after });
      tasks.push(...getTasks.data);
      after = getTasks.nextCursor;
    }
    return tasks;
  }

  /** Subscribes to `changes` and waits for `ready`. It does not reconnect. */
  watch(selection = 'kind task { _id name version }', onEvent?: (change: Json) => void) {
    return this.subscribe(`subscription { changes { ${selection} } }`, onEvent);
  }

  /** The same with a whole document. */
  async subscribe(query: string, onEvent?: (change: Json) => void) {
    const watch = { events: [] as Json[], closedWith: undefined as number | undefined, stop: () => socket.dispose() };
    const socket = createClient({
      url: `${this.site.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${this.token}` },
      retryAttempts: 0,
      on: { closed: (event: Json) => void (watch.closedWith = event.code) },
    });
    socket.subscribe(
      { query },
      {
        next: ({ data }) => {
          watch.events.push(data?.changes);
          onEvent?.(data?.changes);
        },
        error: () => undefined,
        complete: () => undefined,
      },
    );
    await until('the first event', () => watch.events.length || watch.closedWith);
    return watch;
  }
}

export const newAddress = () => `user-${randomUUID().slice(0, 13)}@example.com`;

/** What the shared system has in TASKLANE_ADMINS. */
export const ADMIN_ADDRESS = 'admin@example.com';

/** Someone with an account, signed in. */
export class User extends Client {
  password = `correct horse ${randomUUID()}`;
  id = '';
  orgId = '';
  refreshToken = '';

  constructor(
    site: Site,
    readonly email: string,
  ) {
    super(site);
  }

  /** Signs up by the mailed link, and so owns a new organization. */
  static async signUp(site: Site, email = newAddress()) {
    const user = new User(site, email);
    await user.mutate('signUp', { email });
    return user.verify();
  }

  /** Signs the instance's admin in, and the first time up. */
  static async admin(site: Site) {
    const admin = Object.assign(new User(site, ADMIN_ADDRESS), { password: 'one password for every spec' });
    if ((await site.mail.all(admin.email)).length > 0) return admin.signIn();
    await admin.mutate('signUp', { email: admin.email });
    return admin.verify();
  }

  async verify() {
    const { token } = await this.site.mail.take(this.email, '/verifyEmail/');
    return this.begin(await this.mutate('verifyEmail', { verificationTokenId: token }, 'passwordTokenId'));
  }

  /** A new user who joins this one's organization. */
  async invite(role: Role = 'member') {
    const user = new User(this.site, newAddress());
    await this.mutate('inviteMember', { email: user.email, role }, '_id');
    const { token } = await this.site.mail.take(user.email, '/invitation/');
    return user.begin(await user.mutate('acceptInvitation', { invitationTokenId: token }, 'passwordTokenId'));
  }

  /** Adds someone to a project, or with `null` takes them off. */
  share(projectId: string, { id }: User, access: 'read' | 'edit' | null = 'edit') {
    return this.mutate('setProjectMember', { projectId, userId: id, access }, '_id');
  }

  async apiToken(readOnly = false): Promise<string> {
    return (await this.mutate('createApiToken', { name: 'script', readOnly }, 'secret')).secret;
  }

  /** Returns the recovery codes, which unlike the app's codes can follow each other within seconds. */
  async turnTotpOn(): Promise<string[]> {
    const { secret } = await this.mutate('startTotp', { password: this.password }, 'secret');
    return this.mutate('confirmTotp', { code: new TOTP({ secret }).generate() });
  }

  async signIn() {
    this.keep(await this.mutate('signIn', { email: this.email, password: this.password }, 'accessToken refreshToken'));
    const claims = JSON.parse(Buffer.from(this.token.split('.')[1] ?? '', 'base64url').toString());
    return Object.assign(this, { id: claims.userId, orgId: claims.orgId });
  }

  async refresh() {
    this.keep(await this.mutate('refreshTokens', { refreshToken: this.refreshToken }, 'accessToken refreshToken'));
  }

  private keep({ accessToken, refreshToken }: Json) {
    Object.assign(this, { token: accessToken, refreshToken });
  }

  private async begin({ passwordTokenId }: Json) {
    await this.mutate('setPassword', { passwordTokenId, password: this.password });
    return this.signIn();
  }
}
