import { useEffect, useState } from 'react';

export function useDebounced<T>(value: T, ms: number, initial = value) {
  const [settled, setSettled] = useState(initial);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), ms);
    return () => clearTimeout(timer);
  }, [value, ms]);
  return settled;
}
