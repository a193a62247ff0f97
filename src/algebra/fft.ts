/**
 * Radix-4 complex FFT on interleaved (re, im) data of power-of-two length, for convolutions only:
 * `forward` leaves the spectrum scrambled and `inverse` expects it so, which saves both reorderings.
 */

const twiddleTables = new Map<number, Float64Array>();

/** w, w² and w³ for each butterfly of a stage of `span` points. */
function twiddles(span: number): Float64Array {
  let table = twiddleTables.get(span);
  if (!table) {
    table = new Float64Array((3 * span) / 2);
    for (let j = 0, at = 0; j < span / 4; j++) {
      for (let power = 1; power <= 3; power++) {
        const angle = (-2 * Math.PI * j * power) / span;
        table[at++] = Math.cos(angle);
        table[at++] = Math.sin(angle);
      }
    }
    twiddleTables.set(span, table);
  }
  return table;
}

export function powerOfTwoAtLeast(length: number): number {
  return length <= 1 ? 1 : 1 << (32 - Math.clz32(length - 1));
}

export function forward(z: Float64Array): void {
  let span = z.length >> 1;
  for (; span >= 4; span >>= 2) forwardStage(z, span >> 1, twiddles(span));
  if (span === 2) pairStage(z);
}

/** Undoes `forward`, up to a factor of the number of points. */
export function inverse(z: Float64Array): void {
  const points = z.length >> 1;
  const oddPower = Math.clz32(points) % 2 === 0;
  if (oddPower) pairStage(z);
  for (let span = oddPower ? 8 : 4; span <= points; span <<= 2) inverseStage(z, span >> 1, twiddles(span));
}

/** Adds the pointwise product of two spectra to `total`. */
export function addProduct(total: Float64Array, x: Float64Array, y: Float64Array): void {
  for (let i = 0; i < total.length; i += 2) {
    total[i] += x[i] * y[i] - x[i + 1] * y[i + 1];
    total[i + 1] += x[i] * y[i + 1] + x[i + 1] * y[i];
  }
}

function pairStage(z: Float64Array): void {
  for (let i = 0; i < z.length; i += 4) {
    const re = z[i] - z[i + 2];
    const im = z[i + 1] - z[i + 3];
    z[i] += z[i + 2];
    z[i + 1] += z[i + 3];
    z[i + 2] = re;
    z[i + 3] = im;
  }
}

function forwardStage(z: Float64Array, gap: number, w: Float64Array): void {
  for (let start = 0; start < z.length; start += 4 * gap) {
    for (let a = start, t = 0; a < start + gap; a += 2, t += 6) {
      const b = a + gap;
      const c = b + gap;
      const d = c + gap;
      const evenRe = z[a] + z[c];
      const evenIm = z[a + 1] + z[c + 1];
      const oddRe = z[b] + z[d];
      const oddIm = z[b + 1] + z[d + 1];
      const gapRe = z[a] - z[c];
      const gapIm = z[a + 1] - z[c + 1];
      const turnRe = z[b + 1] - z[d + 1];
      const turnIm = z[d] - z[b];
      z[a] = evenRe + oddRe;
      z[a + 1] = evenIm + oddIm;
      z[b] = (gapRe + turnRe) * w[t] - (gapIm + turnIm) * w[t + 1];
      z[b + 1] = (gapRe + turnRe) * w[t + 1] + (gapIm + turnIm) * w[t];
      z[c] = (evenRe - oddRe) * w[t + 2] - (evenIm - oddIm) * w[t + 3];
      z[c + 1] = (evenRe - oddRe) * w[t + 3] + (evenIm - oddIm) * w[t + 2];
      z[d] = (gapRe - turnRe) * w[t + 4] - (gapIm - turnIm) * w[t + 5];
      z[d + 1] = (gapRe - turnRe) * w[t + 5] + (gapIm - turnIm) * w[t + 4];
    }
  }
}

function inverseStage(z: Float64Array, gap: number, w: Float64Array): void {
  for (let start = 0; start < z.length; start += 4 * gap) {
    for (let a = start, t = 0; a < start + gap; a += 2, t += 6) {
      const b = a + gap;
      const c = b + gap;
      const d = c + gap;
      const aRe = z[a];
      const aIm = z[a + 1];
      const bRe = z[b] * w[t] + z[b + 1] * w[t + 1];
      const bIm = z[b + 1] * w[t] - z[b] * w[t + 1];
      const cRe = z[c] * w[t + 2] + z[c + 1] * w[t + 3];
      const cIm = z[c + 1] * w[t + 2] - z[c] * w[t + 3];
      const dRe = z[d] * w[t + 4] + z[d + 1] * w[t + 5];
      const dIm = z[d + 1] * w[t + 4] - z[d] * w[t + 5];
      z[a] = aRe + cRe + (bRe + dRe);
      z[a + 1] = aIm + cIm + (bIm + dIm);
      z[b] = aRe - cRe - (bIm - dIm);
      z[b + 1] = aIm - cIm + (bRe - dRe);
      z[c] = aRe + cRe - (bRe + dRe);
      z[c + 1] = aIm + cIm - (bIm + dIm);
      z[d] = aRe - cRe + (bIm - dIm);
      z[d + 1] = aIm - cIm - (bRe - dRe);
    }
  }
}
