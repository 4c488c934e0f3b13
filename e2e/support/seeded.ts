/** Random numbers that are the same on every run with this seed. */
export function seeded(seed: number) {
  let state = seed * 7919;
  const below = (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit;
  return { below, pick: <T>(choices: readonly T[]) => choices[below(choices.length)] as T };
}
