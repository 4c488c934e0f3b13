import { setTimeout } from 'node:timers/promises';

/** Asks until the answer is truthy, and returns it. */
export async function until<T>(what: string, ask: () => T | Promise<T>, patience = 30_000) {
  const giveUp = Date.now() + patience;
  for (;;) {
    const answer = await ask();
    if (answer) return answer;
    if (Date.now() > giveUp) throw new Error(`Gave up waiting for ${what}`);
    await setTimeout(25);
  }
}
