/** Computes a value on first use. */
export function lazy<T>(compute: () => T): () => T {
  let held: { value: T } | null = null;
  return () => (held ??= { value: compute() }).value;
}

/** Remembers the `capacity` most recently used results of a pure function, so that the heap levels off. */
export function memoize<Args extends unknown[], T>(
  capacity: number,
  keyOf: (...args: Args) => unknown,
  compute: (...args: Args) => T,
): (...args: Args) => T {
  const results = new Map<unknown, { value: T }>();
  return (...args) => {
    const key = keyOf(...args);
    const entry = results.get(key) ?? { value: compute(...args) };
    results.delete(key);
    results.set(key, entry);
    if (results.size > capacity) results.delete(results.keys().next().value);
    return entry.value;
  };
}
