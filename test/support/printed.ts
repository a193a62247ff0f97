/**
 * Plain transcriptions of the paper's algorithms and of the added attacks' definitions. They share no
 * code with the product: samples are (A(α), Tr(B(α))), g runs over traces, and nothing is clever.
 */

const mod = (x, q) => ((x % q) + q) % q;
const centre = (x, q) => (mod(x, q) > q / 2 ? mod(x, q) - q : mod(x, q));
const everyResidue = (q) => Array.from({ length: q }, (_, g) => g);

export const inInterval = (x, q) => -q / 4 <= centre(x, q) && centre(x, q) < q / 4;

export function weightsOf({ q, N, n, a }, k = 0) {
  const weights = [];
  for (let i = k, weight = 1; i < N; i += n, weight = (weight * a) % q) weights.push(weight);
  return weights;
}

export function smallSetOf(instance, k = 0) {
  const { q, sigma, errors = 1 } = instance;
  const weights = weightsOf(instance, k);
  let set = new Set([0]);
  for (const weight of new Set(weights.filter((w) => w !== 0))) {
    const bound = Math.floor(
      2 * sigma * Math.sqrt(errors * weights.filter((w) => w === weight).length) + 1e-9,
    );
    const next = new Set();
    for (const s of set) for (let x = -bound; x <= bound; x++) next.add(mod(s + x * weight, q));
    set = next;
  }
  return set;
}

/** (1/n)(Tr(b(α)) − a(α)·g). */
function residualsOf({ q, n }) {
  const inverse = everyResidue(Math.min(q, n + 1))
    .map((k) => (k * q + 1) / n)
    .find(Number.isInteger);
  return ({ value, trace }, g) => (mod(trace - value * g, q) * inverse) % q;
}

/** Algorithms 1, 3, 6 and 9. */
export function sieve(instance, samples, inRegion) {
  const residual = residualsOf(instance);
  const survivors = everyResidue(instance.q).filter((g) =>
    samples.every((sample) => inRegion(residual(sample, g))),
  );
  return { survivors, verdict: ['not-plwe', 'plwe'][survivors.length] ?? 'not-enough-samples' };
}

/** Algorithms 2, 4, 8 and 10. `pass` is p₀^r or p₀. */
export function extended(instance, samples, inRegion, batch, pass) {
  const c = Math.floor(samples.length / batch);
  // Exactly, the power is positive, whatever a double makes of it.
  const T = Math.ceil(c * Math.max(Number.MIN_VALUE, pass ** batch));
  let C = 0;
  for (let j = 0; j < c; j++) {
    if (sieve(instance, samples.slice(j * batch, (j + 1) * batch), inRegion).verdict !== 'not-plwe') C++;
  }
  return { C, T, verdict: C < T ? 'uniform' : 'plwe' };
}

export function countsByGuess(instance, samples) {
  const residual = residualsOf(instance);
  return everyResidue(instance.q).map(
    (g) => samples.filter((sample) => inInterval(residual(sample, g), instance.q)).length,
  );
}

/** Algorithms 5 and 11. */
export function unbounded(instance, samples, delta) {
  const { q } = instance;
  const l = samples.length;
  const T = Math.ceil((l * q + 2 * l * delta + (q % 4 === 1 ? 1 : -1) * l * (1 - 1 / q)) / 2);
  const C = countsByGuess(instance, samples).reduce((total, count) => total + count, 0);
  return { C, T, verdict: C < T ? 'uniform' : 'plwe' };
}

/** The law of the projected error, by convolving one coefficient at a time. */
export function lawOf(instance, weightOf, reach) {
  const { q, errors = 1 } = instance;
  let law = everyResidue(q).map((x) => Number(x === 0));
  for (const weight of Array.from({ length: errors }, () => weightsOf(instance)).flat()) {
    const next = law.map(() => 0);
    for (let e = -reach; e <= reach; e++) {
      const chance = weightOf(e);
      law.forEach((p, x) => (next[mod(x + e * weight, q)] += p * chance));
    }
    const total = next.reduce((sum, p) => sum + p, 0);
    law = next.map((p) => p / total);
  }
  return law;
}

export function logLikelihoodRatio(instance, samples, law) {
  const { q } = instance;
  const residual = residualsOf(instance);
  const scores = everyResidue(q).map((g) =>
    samples.reduce((sum, sample) => sum + Math.log(q * law[residual(sample, g)]), 0),
  );
  const best = Math.max(...scores);
  return best === -Infinity
    ? best
    : best + Math.log(scores.reduce((sum, score) => sum + Math.exp(score - best), 0) / q);
}

export function largestG(instance, samples) {
  const { q } = instance;
  const residual = residualsOf(instance);
  const bins = Math.min(16, q);
  const binOf = (x) => mod(Math.round((centre(x, q) * bins) / q), bins);
  const histogram = (values) =>
    everyResidue(bins).map((bin) => values.filter((x) => binOf(x) === bin).length);
  const expected = histogram(everyResidue(q)).map((size) => (size * samples.length) / q);
  const statistic = (g) =>
    histogram(samples.map((sample) => residual(sample, g))).reduce(
      (sum, seen, bin) => sum + (seen ? 2 * seen * Math.log(seen / expected[bin]) : 0),
      0,
    );
  return Math.max(...everyResidue(q).map(statistic));
}

/** Every s(α) in F_q[x]/(x^n − a) whose errors have each coordinate in its small set. */
export function residueSurvivors(instance, samples) {
  const { q, n, a } = instance;
  const sets = everyResidue(n).map((k) => smallSetOf(instance, k));
  const fits = (s, { u, v }) => {
    const error = [...v];
    u.forEach((x, i) => s.forEach((y, j) => (error[(i + j) % n] -= x * y * (i + j >= n ? a : 1))));
    return error.every((e, k) => sets[k].has(mod(e, q)));
  };
  const candidates = everyResidue(q ** n).map((index) =>
    everyResidue(n).map((k) => Math.floor(index / q ** k) % q),
  );
  return candidates.filter((s) => samples.every((sample) => fits(s, sample)));
}
