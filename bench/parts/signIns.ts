import { mutation } from '../../e2e/support/api';
import { basics, CONNECTIONS, seed, SMALL } from '../jobs';
import { saturate } from '../load';
import type { Part } from '../plan';
import { check, row, table } from '../report';
import { cpu } from '../usage';

const CLIENTS = 20;

/** What password hashing leaves for everyone else. */
export const signIns: Part = async (system, plan) => {
  const user = await seed(system, SMALL);
  const read = () => saturate(basics(user).read, CONNECTIONS, plan.round * 2);
  if (plan.warmUp) await read();
  const alone = await read();
  let isOver = false;
  /** Of each sign-in, the code of its error. */
  const outcomes: (string | undefined)[] = [];
  const before = cpu(system.pid('auth-service'));
  const clients = Array.from({ length: CLIENTS }, async () => {
    while (!isOver) {
      const data = { email: user.email, password: user.password };
      const { errors } = await user.send(mutation('signIn', 'accessToken'), { data });
      outcomes.push(errors?.[0].extensions.code);
    }
  });
  const crowded = await read();
  isOver = true;
  await Promise.all(clients);
  const signedIn = outcomes.filter((code) => code === undefined).length;
  const turnedAway = outcomes.filter((code) => code === 'rateLimited').length;
  check('signing in', signedIn > 0 && signedIn + turnedAway === outcomes.length);
  table(
    'Reads a second',
    `While ${CLIENTS} clients sign in`,
    'Share',
    "auth-service's CPU a sign-in (ms)",
    'Signed in',
    'Turned away',
  );
  const cpuOfOne = (cpu(system.pid('auth-service')) - before) / signedIn;
  row(alone.rate, crowded.rate, crowded.rate / alone.rate, cpuOfOne, signedIn, turnedAway);
};
