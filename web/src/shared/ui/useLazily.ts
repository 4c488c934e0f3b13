import { useDeferredValue } from 'react';

/**
 * For a value that mounts a lazy dialog. React holds back for 300 ms whatever suspends in an urgent render, even if its
 * script is at hand, so this opens in a deferred one. It closes at once.
 */
export function useLazily<T>(value: T) {
  return useDeferredValue(value) === value ? value : undefined;
}
