import { useEffect, useState } from 'react';

/** An element's size in CSS pixels, and the ref that measures it. */
export function useSize<T extends Element>(): [
  ref: (element: T | null) => void,
  size: { width: number; height: number } | null,
] {
  const [element, setElement] = useState<T | null>(null);
  const [size, setSize] = useState<{ width: number; height: number } | null>(null);
  useEffect(() => {
    if (!element) return undefined;
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return [setElement, size];
}
