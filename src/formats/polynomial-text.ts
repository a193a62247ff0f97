/** Polynomials written out, for links, scripts and the page. */

export type Notation = 'plain' | 'compact' | 'code' | 'tex';

function termText(size: bigint, degree: number, notation: Notation): string {
  if (degree === 0) return String(size);
  const exponent = notation === 'tex' ? `{${degree}}` : degree;
  const power = degree === 1 ? 'x' : `x^${exponent}`;
  return size === 1n ? power : `${size}${notation === 'code' ? '*' : ''}${power}`;
}

/** Highest term first. Past `mostTerms`, the middle is elided, and the text no longer parses. */
export function polynomialText(
  p: ArrayLike<bigint | number>,
  notation: Notation = 'plain',
  mostTerms: number = Infinity,
): string {
  const gap = notation === 'compact' ? '' : ' ';
  const terms = Array.from(p, (coefficient, degree) => ({ coefficient: BigInt(coefficient), degree }))
    .filter(({ coefficient }) => coefficient !== 0n)
    .toReversed();
  const write = ({ coefficient, degree }: (typeof terms)[number]): string =>
    `${gap}${coefficient < 0n ? '-' : '+'}${gap}${termText(coefficient < 0n ? -coefficient : coefficient, degree, notation)}`;
  const parts =
    terms.length <= mostTerms
      ? terms.map(write)
      : [
          ...terms.slice(0, mostTerms - 2).map(write),
          notation === 'tex' ? ' + \\cdots' : ' + …',
          ...terms.slice(-2).map(write),
        ];
  return (
    parts
      .join('')
      .replace(/^ ?\+ ?/, '')
      .replace(/^ - /, '-') || '0'
  );
}
