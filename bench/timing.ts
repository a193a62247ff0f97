export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((x, y) => x - y)[Math.ceil(share * values.length) - 1];
}

export const median = (values: number[]): number => percentile(values, 0.5);

/** The median of five runs, after one to warm up. */
export async function warmSeconds(work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let i = 0; i < 6; i++) times.push(await timed(work));
  return median(times.slice(1));
}
