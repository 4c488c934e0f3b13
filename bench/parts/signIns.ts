import { basics, CONNECTIONS, seed, SMALL } from '../jobs';
import { saturate } from '../load';
import type { Part } from '../plan';
import { row, table } from '../report';
import { cpu } from '../usage';

const CLIENTS = 20;

/** What password hashing leaves for everyone else. */
export const signIns: Part = async (system, plan) => {
  const user = await seed(system, SMALL);
  const read = () => saturate(basics(user).read, CONNECTIONS, plan.round * 2);
  if (plan.warmUp) await read();
  const alone = await read();
  let isOver = false;
  let count = 0;
  const before = cpu(system.pid('auth-service'));
  const clients = Array.from({ length: CLIENTS }, async () => {
    for (; !isOver; count++) await user.signIn();
  });
  const crowded = await read();
  isOver = true;
  await Promise.all(clients);
  table('Reads a second', `While ${CLIENTS} clients sign in`, 'Share', "auth-service's CPU a sign-in (ms)");
  row(alone.rate, crowded.rate, crowded.rate / alone.rate, (cpu(system.pid('auth-service')) - before) / count);
};
