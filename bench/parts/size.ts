import { System } from '../../e2e/support/system';
import { inParallel, seed, SMALL, views } from '../jobs';
import { inTurns } from '../load';
import type { Part } from '../plan';
import { row, table } from '../report';

const TASKS_OF_OTHERS = 100;

/** Whether the app's views slow down as other organizations come, and as one's own grows. */
export const size: Part = async (system, plan) => {
  await inParallel(plan.otherOrganizations, () => seed(system, TASKS_OF_OTHERS));
  const large = await views(await seed(system, plan.largeOrganization), plan.largeOrganization);
  const small = await views(await seed(system, SMALL), SMALL);

  // A second installation holds nothing else, so that all three can be measured in turns.
  const empty = plan.warmUp ? await System.start() : undefined;
  const organizations = [await views(await seed(empty ?? system, SMALL), SMALL), small, large];
  const [alone = [], among = [], grown = []] = await inTurns(organizations, plan).finally(() => empty?.destroy());

  table(
    'p50 on one connection (ms)',
    `${SMALL} tasks`,
    `Among ${plan.otherOrganizations} organizations`,
    'Ratio',
    `${plan.largeOrganization} tasks`,
    'Ratio',
  );
  small.forEach(({ name }, i) => {
    const [a = NaN, b = NaN, c = NaN] = [alone[i], among[i], grown[i]];
    row(name, a, b, b / a, c, c / b);
  });
};
