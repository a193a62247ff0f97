export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** `count` points from `low` to `high` in equal ratios. */
export function geometric(low: number, high: number, count: number): number[] {
  return range(count).map((index) => low * (high / low) ** (index / (count - 1)));
}

/** Up to `count` distinct whole numbers from 1 to `high`: consecutive at first, then in equal ratios. */
export function wholeSteps(high: number, count: number): number[] {
  const steps = [1];
  for (let last = 1; last < high; steps.push(last)) {
    const ratio = (high / last) ** (1 / (count - steps.length));
    last = Math.min(high, Math.max(last + 1, Math.round(last * ratio)));
  }
  return steps;
}
