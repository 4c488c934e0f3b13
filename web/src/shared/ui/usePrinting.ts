import { flushSync } from 'react-dom';
import { create } from 'zustand';

/** True while the browser lays the page out for paper, which it does as soon as the event has been handled. */
export const usePrinting = create(() => false);

window.addEventListener('beforeprint', () => flushSync(() => usePrinting.setState(true, true)));
window.addEventListener('afterprint', () => usePrinting.setState(false, true));
