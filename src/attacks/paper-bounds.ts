/**
 * The paper's propositions, as printed and clipped to [0, 1]. p₀ is the mass of a Gaussian within ±2σ,
 * or 1 under truncation, and N″ = ⌊⌊N/n⌋/r⌋.
 */
import { binomialTails } from '../probability/binomial';
import { TWO_SIGMA_MASS } from '../probability/ratio-curve';
import type { Model } from '../plwe/model';
import { orderOrOne } from '../plwe/projection';
import type { RegionKind } from '../plwe/region';
import { clamp } from '../support/ranges';
import { figure } from '../support/words';
import type { Hypothesis, PaperBound, Plan } from './attack';

function packSize({ N, factor }: Model): number {
  return Math.floor(Math.floor(N / factor.n) / orderOrOne(factor));
}

/** ⌊(4√N″·σ + 1)^r⌋. Null when N″ = 0, where the paper's packs do not exist, and past the range of a double. */
export function paperSetSize(model: Model): number | null {
  if (packSize(model) === 0 || model.errors === 2) return null;
  const size = (4 * Math.sqrt(packSize(model)) * model.noise.sigma + 1) ** orderOrOne(model.factor);
  // The margin keeps a whole power, such as 5³, from rounding down.
  return Number.isFinite(size) ? Math.floor(size + 1e-9) : null;
}

/** The paper's lower bound on the chance that one error lands in the region: p₀^r or p₀. */
export function paperPassChance(model: Model, kind: RegionKind): number {
  const p0 = model.noise.clipped || model.window !== null ? 1 : TWO_SIGMA_MASS;
  return kind === 'set' ? p0 ** orderOrOne(model.factor) : p0;
}

/** T = ⌈c·p₀^(M₀r)⌉ or ⌈c·p₀^M₀⌉. The power can underflow, but its ceiling is still 1. */
export function paperThreshold(model: Model, kind: RegionKind, batches: number, batch: number): number {
  return Math.max(Math.min(batches, 1), Math.ceil(batches * paperPassChance(model, kind) ** batch));
}

export function lessThan(
  condition: string,
  left: number,
  right: number,
  orEqual: boolean = false,
): Hypothesis {
  const digits = [4, 7, 12].find((count) => figure(left, count) !== figure(right, count)) ?? 4;
  const figures = `${figure(left, digits)} against ${figure(right, digits)}`;
  return { condition, figures, holds: orEqual ? left <= right : left < right };
}

/** The bounds if every hypothesis holds, and none otherwise. */
export function given(
  model: Model,
  hypotheses: Hypothesis[],
  bounds: () => Partial<Omit<PaperBound, 'hypotheses'>>,
): PaperBound {
  const unpaired = { condition: 'one error in each sample', figures: 'pairing leaves two', holds: false };
  const all = model.errors === 2 ? [unpaired] : hypotheses;
  const none = { hypotheses: all, plwe: null, uniform: null, overall: null, posterior: null };
  if (!all.every(({ holds }) => holds)) return none;
  const found = { ...none, ...bounds() };
  return found.plwe === null || found.uniform === null
    ? found
    : { ...found, overall: (found.plwe + found.uniform) / 2 };
}

/** |A|/q as the paper has it, with the conditions of the basic attack. */
function paperRegion(model: Model, kind: RegionKind): { share: number; hypotheses: Hypothesis[] } {
  const { q, N, factor, projection } = model;
  if (kind === 'interval') {
    const narrow = lessThan('2σ̄ ≤ q/4', 2 * projection.sigmaBar, q / 4, true);
    return { share: model.region('interval').size / q, hypotheses: [narrow] };
  }
  if (packSize(model) === 0) {
    return {
      share: 1,
      hypotheses: [lessThan('r ≤ N/n', orderOrOne(factor), Math.floor(N / factor.n), true)],
    };
  }
  const size = paperSetSize(model) ?? Infinity;
  return { share: size / q, hypotheses: [lessThan('|Σ| < q·p₀ʳ', size, q * paperPassChance(model, kind))] };
}

export function sieveBound(model: Model, kind: RegionKind, samples: number): PaperBound {
  const { share, hypotheses } = paperRegion(model, kind);
  const pass = paperPassChance(model, kind);
  return given(model, hypotheses, () => ({
    plwe: pass ** samples,
    uniform: clamp(1 - model.q * share ** samples, 0, 1),
    posterior: clamp(1 - model.q * (share / pass) ** samples, 0, 1),
  }));
}

export function batchBound(model: Model, kind: RegionKind, { samples, batch, threshold }: Plan): PaperBound {
  const { share, hypotheses } = paperRegion(model, kind);
  const batches = Math.floor(samples / batch);
  const pass = paperPassChance(model, kind) ** batch;
  const T = paperThreshold(model, kind, batches, batch);
  const condition = kind === 'set' ? '1 − (|Σ|/q)^M₀ < p₀^(M₀r)' : '1 − (|I|/q)^M₀ < p₀^M₀';
  const all = [...hypotheses, lessThan('M₀ ≤ M', batch, samples, true)];
  // Under truncation the right side is exactly 1, and the left can only round to it.
  if (share < 1) all.push(lessThan(condition, 1 - share ** batch, pass, pass === 1));
  if (threshold === 'tuned')
    all.push({ condition: 'the printed T', figures: 'T is tuned here', holds: false });
  return given(model, all, () => ({
    plwe: binomialTails(T, batches, pass).atLeast,
    uniform: binomialTails(T, batches, 1 - share ** batch).below,
  }));
}
