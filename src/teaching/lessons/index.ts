import { aSample } from './1-a-sample';
import { aRoot } from './2-a-root';
import { smallSets } from './3-small-sets';
import { smallValues } from './4-small-values';
import { moreSamples } from './5-more-samples';
import { wideNoise } from './6-wide-noise';
import { extensions } from './7-extensions';
import { realRings } from './8-real-rings';
import type { Lesson } from './lesson';

/** Links and saved progress name lessons and steps by number, so new ones go at the end. */
export const LESSONS: readonly Lesson[] = [
  aSample,
  aRoot,
  smallSets,
  smallValues,
  moreSamples,
  wideNoise,
  extensions,
  realRings,
];
