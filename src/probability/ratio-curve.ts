/** The paper's F(ρ): the chance that a Gaussian of deviation σ̄, wrapped modulo q, lies in [−q/4, q/4). */
import erf from '@stdlib/math-base-special-erf';

/** The paper's p₀ without truncation: the mass of a Gaussian within ±2σ. */
export const TWO_SIGMA_MASS = erf(Math.SQRT2);

/** The paper plots F on (0, 4√2], which is where 2σ̄ ≥ q/4. */
export const PLOTTED_RATIO = 4 * Math.SQRT2;

export function distributionRatio(q: number, sigmaBar: number): number {
  return q / (Math.SQRT2 * sigmaBar);
}

/** δ = F(ρ) − ½. For small ρ the erf sum is long and cancels, so its Fourier series is summed instead. */
export function ratioExcess(rho: number): number {
  let total = 0;
  if (rho < 3) {
    for (let k = 1; k < 12; k += 2)
      total += ((k % 4 === 1 ? 1 : -1) / k) * Math.exp(-(((Math.PI * k) / rho) ** 2));
    return (2 / Math.PI) * total;
  }
  for (let j = 0; j < 4; j++) total += erf(rho * (5 / 4 + j)) - erf(rho * (3 / 4 + j));
  return erf(rho / 4) - 0.5 + total;
}

export function ratioCurve(rho: number): number {
  return 0.5 + ratioExcess(rho);
}
