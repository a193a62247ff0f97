/** The law of π(e) and its spectrum, binned for drawing. Densities are multiples of the uniform 1/q. */
import { centred, mod, mulMod } from '../algebra/residues';
import type { ErrorLaw } from '../plwe/error-law';
import { FOURIER_LIMIT, spectrumOf } from '../plwe/fourier-law';
import type { Model } from '../plwe/model';
import type { Region } from '../plwe/region';
import { orNull, Unavailable } from '../support/problems';
import { range } from '../support/ranges';
import { attackOf, modelFor, type Settings } from './settings';

export interface NoisePicture {
  /** The centred residues from −reach to reach are shown, `binWidth` to a bin. */
  reach: number;
  binWidth: number;
  bins: { x: number; exact: number; gaussian: number; inRegion: boolean }[];
}

const BINS = 280;
const ESTIMATE_BINS = 40;

/** Zooms in when the whole law sits near 0, where it would otherwise be a single spike. */
function visibleReach(law: ErrorLaw, q: number): number {
  const half = (q - 1) / 2;
  if (law.method === 'flat') return half;
  const extent = law.values.reduce(
    (most, x, i) => (law.mass[i] > 1e-9 ? Math.max(most, Math.abs(centred(x, q))) : most),
    0,
  );
  return extent < q / 16 && q > BINS ? Math.ceil(1.1 * extent) + 4 : half;
}

function wrappedGaussian(x: number, { q, projection: { sigmaBar } }: Model): number {
  if (sigmaBar > q) return 1;
  const turns = Math.ceil((8 * sigmaBar) / q);
  let total = 0;
  for (let turn = -turns; turn <= turns; turn++) total += Math.exp(-(((x + turn * q) / sigmaBar) ** 2) / 2);
  return (q * total) / (sigmaBar * Math.sqrt(2 * Math.PI));
}

export function noisePicture(settings: Settings): NoisePicture {
  const model = modelFor(settings);
  const { q } = model;
  const law = model.law();
  const reach = visibleReach(law, q);
  const binWidth = 2 * Math.ceil(reach / (law.method === 'estimate' ? ESTIMATE_BINS : BINS) - 0.5) + 1;
  const middle = Math.round(reach / binWidth);
  const binOf = (x: number): number => middle + Math.round(centred(x, q) / binWidth);

  const mass = new Float64Array(2 * middle + 1);
  if (law.method !== 'flat') law.values.forEach((x, i) => (mass[binOf(x)] += law.mass[i]));
  const region: Region | null = orNull(() => model.region(attackOf(settings).region));
  const touched = new Uint8Array(mass.length);
  if (region?.kind === 'set' && region.size <= 2 ** 21)
    for (const x of region.members()) touched[binOf(x)] = 1;

  const bins = range(mass.length).map((bin) => {
    const x = (bin - middle) * binWidth;
    const residues = Math.min(binWidth, (q - 1) / 2 - Math.abs(x) + (binWidth + 1) / 2);
    return {
      x,
      exact: law.method === 'flat' ? 1 : (q * mass[bin]) / residues,
      gaussian: wrappedGaussian(x, model),
      inRegion: touched[bin] === 1 || (region?.has(mod(x, q)) ?? false),
    };
  });
  return { reach, binWidth, bins };
}

export interface Spectrum {
  /** Whether only evenly spaced frequencies were tried. Otherwise each point is the peak of its range. */
  sampled: boolean;
  points: { t: number; size: number }[];
}

export function spectrumPicture(settings: Settings): Spectrum {
  const { q } = settings;
  const law = modelFor(settings).law();
  const half = (q - 1) / 2;
  const count = Math.min(BINS, half);
  const starts = range(count + 1).map((i) => 1 + Math.floor((i * half) / count));
  const pointsBy = (size: (from: number, to: number) => number): Spectrum['points'] =>
    range(count).map((i) => ({ t: starts[i], size: size(starts[i], starts[i + 1]) }));
  if (law.method === 'flat') return { sampled: false, points: pointsBy(() => 0) };
  if (q <= FOURIER_LIMIT) {
    const spectrum = spectrumOf(law, q);
    const peak = (from: number, to: number): number =>
      spectrum.subarray(from, to).reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    return { sampled: false, points: pointsBy(peak) };
  }
  if (law.values.length > 200_000)
    throw new Unavailable('This law has too many values to draw its spectrum.');
  const coefficient = (t: number): number =>
    Math.abs(
      law.values.reduce(
        (total, x, i) => total + law.mass[i] * Math.cos((2 * Math.PI * mulMod(x, t, q)) / q),
        0,
      ),
    );
  return { sampled: true, points: pointsBy(coefficient) };
}
