/** Everything that can be said at once, with no samples drawn. This is what follows a slider. */
import { powersOf } from '../algebra/residues';
import type { Odds, PaperBound } from '../attacks/attack';
import { attempt, orNull, type Attempt } from '../support/problems';
import { analyse, boundFor, predict, type Analysis } from './analysis';
import { sampleScale } from './grids';
import { headlineFor, type Headline } from './headline';
import { noisePicture, type NoisePicture } from './noise-picture';
import { modelFor, type Settings } from './settings';

export interface Overview {
  analysis: Attempt<Analysis>;
  predicted: Attempt<Odds>;
  bound: PaperBound | null;
  headline: Headline;
  noise: NoisePicture | null;
  /** The distinct weights a^j, and how many error coefficients share each. */
  blocks: { weight: number; size: number }[];
  /** The right end of the M axis. */
  sampleScale: number;
}

export function overviewOf(settings: Settings): Overview {
  const analysis = attempt(() => analyse(settings));
  const predicted = attempt(() => predict(settings));
  const bound = orNull(() => boundFor(settings));
  const sizes = settings.factor ? modelFor(settings).projection.blockSizes : [];
  return {
    analysis,
    predicted,
    bound,
    headline: headlineFor(settings, analysis, predicted, bound),
    noise: orNull(() => noisePicture(settings)),
    blocks: Array.from(powersOf(settings.factor?.a ?? 0, sizes.length, settings.q), (weight, i) => ({
      weight,
      size: sizes[i],
    })),
    sampleScale: sampleScale(settings, analysis.ok ? analysis.value.bitsPerSample : 0),
  };
}
