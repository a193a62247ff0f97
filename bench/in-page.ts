/** Functions that run inside the page, so that the driver's own delays are not timed. */

export interface SliderTimes {
  latencies: number[];
  longestTask: number;
}

/** Moves a slider one stop at a time, and times each move until the frame after the new headline and prediction. */
export async function slide({
  label,
  moves,
  pause,
  span,
}: {
  label: string;
  moves: number;
  pause: number;
  /** How many stops the slider travels. */
  span: number;
}): Promise<SliderTimes> {
  const slider = document.querySelector<HTMLInputElement>(`input[aria-label="${label}"]`);
  const status = document.querySelector('[role="status"]');
  if (!slider || !status) throw new Error(`expected the slider “${label}” and a headline`);
  let longestTask = 0;
  const tasks = new PerformanceObserver((list) =>
    list.getEntries().forEach(({ duration }) => (longestTask = Math.max(longestTask, duration))),
  );
  tasks.observe({ type: 'longtask' });
  const latencies: number[] = [];
  const first = Math.max(0, Math.min(slider.valueAsNumber - 4, Number(slider.max) - span));
  for (let move = 0; move < moves; move++) {
    const stop = first + Math.abs((move % (2 * span)) - span);
    if (stop === slider.valueAsNumber) continue;
    // The headline is marked as behind until it and the prediction, which arrive together, answer the new setting.
    const answered = new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => {
        if (status.classList.contains('behind')) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(resolve));
      });
      observer.observe(status, { attributeFilter: ['class'] });
    });
    const start = performance.now();
    Reflect.set(HTMLInputElement.prototype, 'value', String(stop), slider);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await answered;
    latencies.push(performance.now() - start);
    // Mostly a drag's pace, with rests in which the background work starts.
    await new Promise((resolve) => setTimeout(resolve, move % 4 === 3 ? 12 * pause : pause));
  }
  tasks.disconnect();
  return { latencies, longestTask };
}

/** Sets the trials to 1000, and times the first measured points of the curve and the last. */
export async function measureCurve(): Promise<{ first: number; all: number; points: number }> {
  const start = performance.now();
  location.hash = location.hash.replace('trials=0', 'trials=1000');
  const pointCount = (): number =>
    (document.querySelector('[data-series="measured, overall"] path')?.getAttribute('d') ?? '').split('M')
      .length - 1;
  const until = async (done: () => boolean): Promise<number> => {
    while (!done()) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  };
  const first = await until(() => pointCount() > 0);
  const all = await until(
    () => pointCount() >= 20 && document.querySelector('.panel-odds .job.done') !== null,
  );
  return { first, all, points: pointCount() };
}

/** Notes when the first headline appears. It runs before the page's own scripts. */
export function watchFirstHeadline(): void {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('[role="status"]')) return;
    performance.mark('headline');
    observer.disconnect();
  }).observe(document, { childList: true, subtree: true });
}
