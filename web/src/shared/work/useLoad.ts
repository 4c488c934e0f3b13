import { useEffect, useState } from 'react';
import { useConnection } from '@/shared/api/connection';
import type { Problem } from '@/shared/api/errors';
import { keepTrying } from '@/shared/offline/loading';

type Load = () => Promise<void>;

/** Runs `load` now, when it or `revision` changes, and whenever changes may have been missed. */
export function useLoad(load: Load | null, revision?: unknown) {
  const epoch = useConnection((connection) => connection.epoch);
  const [outcome, setOutcome] = useState<{ load: Load; problem?: Problem }>();

  useEffect(() => {
    if (!load) return;
    const controller = new AbortController();
    void keepTrying(load, controller.signal, (problem) => setOutcome({ load, problem }));
    return () => controller.abort();
  }, [load, revision, epoch]);

  const isSettled = load === null || outcome?.load === load;
  return { isSettled, problem: outcome?.load === load ? outcome.problem : undefined };
}
