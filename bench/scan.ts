/** The ring scan against PARI's factormod. */
import { findFactors } from '../src/algebra/factors';
import { poly, type Poly } from '../src/algebra/polynomial';
import { PRESETS } from '../src/experiment/presets';
import { rankFactors } from '../src/experiment/scan';
import { noiseOf } from '../src/experiment/settings';
import { settingsFrom } from '../src/formats/fields';
import type { Noise } from '../src/probability/noise';
import { Purpose, Random } from '../src/probability/random';
import { gp } from './peers';
import { against, heading, requireSame, row, time, times } from './table';
import { warmSeconds } from './timing';

export function densePolynomial(N: number, q: number): Poly {
  return poly(...new Random(1, Purpose.ringBuilder).residues(N, q), 1);
}

async function scan(name: string, f: Poly, q: number, noise: Noise): Promise<void> {
  const seconds = await warmSeconds(() => findFactors(f, q));
  let nudges = 0;
  // A new σ each time, since rankings are cached.
  const ranking = await warmSeconds(() =>
    rankFactors(f, q, { ...noise, sigma: noise.sigma * (1 + ++nudges * 1e-9) }),
  );
  const peer = gp(`f = Polrev([${f.join()}]); q = ${q}; start = getabstime(); runs = 0;
until (getabstime() - start > 300, F = factormod(f, q)[, 1]; runs++); seconds = (getabstime() - start) / 1000. / runs;
foreach(vecsort([[poldegree(g), lift(-polcoef(g, 0))] | g <- F, poldegree(g) < poldegree(f) && poldegree(g - x^poldegree(g)) < 1]), t, print(t[1], " ", t[2]));`);
  if (peer)
    requireSame(
      name,
      findFactors(f, q).map(({ n, a }) => `${n} ${a}`),
      peer.lines,
    );
  const met = seconds < Math.max(0.03, peer?.seconds ?? 0);
  row(
    name,
    time(seconds),
    ...(peer ? [time(peer.seconds), times(peer.seconds / seconds)] : ['skipped: GP is missing', '']),
    against('GP or 30 ms', met),
    time(ranking),
  );
}

export async function benchScan(): Promise<void> {
  heading('Ring scan', [
    'ring',
    'factors and orders',
    'factormod',
    'ratio',
    'target',
    'then Σ, laws and ranking',
  ]);
  for (const { name, fields } of PRESETS) {
    const settings = settingsFrom(fields);
    await scan(name, settings.f, settings.q, noiseOf(settings));
  }
  await scan('Dense, N = 1024, q = 2³¹ − 1', densePolynomial(1024, 2 ** 31 - 1), 2 ** 31 - 1, {
    kind: 'gaussian',
    sigma: 3,
    clipped: false,
  });
}
