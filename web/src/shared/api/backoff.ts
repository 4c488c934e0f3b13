const FIRST_DELAY_MS = 300;
const LONGEST_DELAY_MS = 8_000;

/** Jitter keeps the clients of a restarted server from coming back all at once. */
export const backoff = (failures: number) =>
  Math.min(LONGEST_DELAY_MS, FIRST_DELAY_MS * 2 ** failures) * (0.5 + Math.random() / 2);

const alarms = new EventTarget();

/** Ends every pause, because another try is now likely to succeed. */
export const wake = () => void alarms.dispatchEvent(new Event('wake'));

window.addEventListener('online', wake);
document.addEventListener('visibilitychange', wake);

export function pause(ms: number) {
  return new Promise<void>((resolve) => {
    const timer = setTimeout(end, ms);
    alarms.addEventListener('wake', end);
    function end() {
      clearTimeout(timer);
      alarms.removeEventListener('wake', end);
      resolve();
    }
  });
}
