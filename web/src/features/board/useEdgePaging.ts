import { type RefObject, useEffect } from 'react';

const EDGE_PX = 36;
const FIRST_TURN_MS = 400;
const NEXT_TURN_MS = 1_200;

function revealNextColumn(board: HTMLElement, side: number) {
  const { left, right } = board.getBoundingClientRect();
  const boxes = [...board.querySelectorAll('[data-cell]')].map((cell) => cell.getBoundingClientRect());
  const next = side > 0 ? boxes.find((box) => box.right > right + 1) : boxes.findLast((box) => box.left < left - 1);
  // It comes to lie at the edge, so the card is over it.
  if (next) board.scrollBy({ left: side > 0 ? next.right - right : next.left - left, behavior: 'smooth' });
}

/** While a card is held at the board's edge, turns one column at a time. Steady scrolling would run past them. */
export function useEdgePaging(board: RefObject<HTMLElement | null>, isCarrying: boolean) {
  useEffect(() => {
    const element = board.current;
    if (!isCarrying || !element) return;
    let side = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const turn = () => {
      revealNextColumn(element, side);
      timer = setTimeout(turn, NEXT_TURN_MS);
    };
    const follow = (event: MouseEvent | TouchEvent) => {
      const x = 'touches' in event ? event.touches[0]?.clientX : event.clientX;
      if (x === undefined) return;
      const { left, right } = element.getBoundingClientRect();
      const now = Number(x > right - EDGE_PX) - Number(x < left + EDGE_PX);
      if (now === side) return;
      side = now;
      clearTimeout(timer);
      if (side) timer = setTimeout(turn, FIRST_TURN_MS);
    };

    const listening = new AbortController();
    for (const type of ['mousemove', 'touchmove'] as const)
      window.addEventListener(type, follow, { signal: listening.signal });
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, [board, isCarrying]);
}
