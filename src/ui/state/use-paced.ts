import { useEffect, useRef, useState } from 'react';

/** Heavy redraws waiting for their turn. One runs after each frame, so no task is long and the headline paints first. */
const turns = new Set<() => void>();
let scheduled = false;

function takeTurn(): void {
  if (scheduled || turns.size === 0) return;
  scheduled = true;
  requestAnimationFrame(() =>
    setTimeout(() => {
      const [turn] = turns;
      turns.delete(turn);
      turn?.();
      scheduled = false;
      takeTurn();
    }),
  );
}

/** Follows `value` a frame or two behind, skipping what changed in between. Null at first. */
export function usePaced<T>(value: T): T | null {
  const [shown, setShown] = useState<T | null>(null);
  const latest = useRef(value);
  const [turn] = useState(() => () => setShown(() => latest.current));
  useEffect(() => {
    latest.current = value;
    turns.add(turn);
    takeTurn();
  }, [value, turn]);
  return shown;
}
