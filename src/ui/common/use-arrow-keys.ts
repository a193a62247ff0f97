import { useEffect, useEffectEvent } from 'react';

const DIRECTIONS: Record<string, 1 | -1 | undefined> = {
  ArrowRight: 1,
  PageDown: 1,
  ArrowLeft: -1,
  PageUp: -1,
};

/** Steps with the arrow keys or a presenter's remote, unless a control or a dialog has the keys. */
export function useArrowKeys(enabled: boolean, step: (direction: 1 | -1) => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const direction = DIRECTIONS[event.key];
    const claimants = event.key.startsWith('Page') ? 'dialog' : 'input, select, textarea, dialog, .scroller';
    const claimed = event.target instanceof Element && event.target.closest(claimants);
    if (!direction || claimed || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    step(direction);
  });
  useEffect(() => {
    if (!enabled) return undefined;
    const controller = new AbortController();
    addEventListener('keydown', (event) => onKey(event), { signal: controller.signal });
    return () => controller.abort();
  }, [enabled]);
}
