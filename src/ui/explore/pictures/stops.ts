import type { Run } from '../../../experiment/run';
import { range } from '../../../support/ranges';

const MOST_STOPS = 80;

function thinned(stops: number[], last: number): number[] {
  const stride = Math.ceil(stops.length / MOST_STOPS);
  return [...new Set([...stops.filter((_, i) => i % stride === 0), last])].toSorted((x, y) => x - y);
}

/** The sample counts that play, step and the scrubber visit. The last is M. */
export function stopsOf({ picture, samples }: Run): number[] {
  switch (picture.kind) {
    case 'scores':
      return picture.frames.map((frame) => frame.samples);
    case 'batches':
      return thinned(
        range(picture.passed.length + 1).map((count) => count * picture.batch),
        samples,
      );
    case 'count':
      return thinned(range(samples), samples);
    default: {
      const { alive } = picture;
      const telling = range(Math.min(samples, Math.max(alive.length, 40))).filter(
        (i) => i < 40 || alive[i] !== alive[i - 1],
      );
      return thinned(telling, samples);
    }
  }
}

/** The index of the stop that the playhead is at. */
export function stopIndex(stops: number[], playhead: number | null): number {
  return playhead === null
    ? stops.length - 1
    : Math.max(
        0,
        stops.findLastIndex((stop) => stop <= playhead),
      );
}
