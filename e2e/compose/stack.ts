import { execFile } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Json } from '../support/api';
import { Mailbox } from '../support/mail';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Runs an operator's commands on one Compose project. */
export class Stack {
  constructor(private readonly env: Record<string, string> = {}) {}

  /** The standard output. Throws with the standard error if the command fails. */
  async run(program: string, ...args: string[]) {
    return (
      await promisify(execFile)(program, args, { cwd: ROOT, env: { ...process.env, ...this.env } })
    ).stdout.trim();
  }

  compose(...args: string[]) {
    return this.run('docker', 'compose', ...args);
  }

  /** From the images that are there. */
  up(...services: string[]) {
    return this.compose('up', '--wait', '--no-build', '--pull', 'never', ...services);
  }

  async url(): Promise<string> {
    return JSON.parse(await this.compose('config', '--format', 'json')).services.gateway.environment.TASKLANE_URL;
  }
}

/** Copies what the stack's Mailpit has received. */
export class Mailpit extends Mailbox {
  override async all(to?: string) {
    const api = 'http://127.0.0.1:8025/api/v1';
    const { messages }: Json = await (await fetch(`${api}/messages`)).json();
    for (const { ID } of messages) {
      const file = join(this.folder, `${ID}.eml`);
      if (!existsSync(file)) writeFileSync(file, await (await fetch(`${api}/message/${ID}/raw`)).text());
    }
    return super.all(to);
  }
}
