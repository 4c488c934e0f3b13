import { useEffect, useState } from 'react';

/** False until the browser has shown the component for the first time. */
export function useIsPainted() {
  const [isPainted, setPainted] = useState(false);
  useEffect(() => {
    // The callback runs just before a frame is painted, and a timer from it just after.
    const frame = requestAnimationFrame(() => setTimeout(() => setPainted(true)));
    return () => cancelAnimationFrame(frame);
  }, []);
  return isPainted;
}
