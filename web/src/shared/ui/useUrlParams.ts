import { useCallback } from 'react';
import { useNavigate, useSearchParams } from 'react-router';

type Changes = Record<string, string | null>;

/** An empty value removes the parameter. */
export function searchWith(search: string, changes: Changes) {
  const params = new URLSearchParams(search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) params.set(name, value);
    else params.delete(name);
  }
  return `?${params}`;
}

/** State that lives in the address, so that it can be shared and Back undoes it. */
export function useUrlParams() {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  // Reads the browser's address, which can be ahead of the last render.
  const change = useCallback(
    (changes: Changes, options?: { replace: boolean }) =>
      void navigate({ search: searchWith(location.search, changes) }, options),
    [navigate],
  );
  return [params, change] as const;
}
