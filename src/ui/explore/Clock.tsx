import type { ReactElement } from 'react';
import { centred } from '../../algebra/residues';
import { whole } from '../../support/words';

const RADIUS = 62;
const LABELLED = 8;

/** The powers of a on the circle of residues, with 0 at the top. */
export function Clock({ weights, q }: { weights: number[]; q: number }): ReactElement {
  const at = (x: number, radius: number): [number, number] => [
    radius * Math.sin((2 * Math.PI * x) / q),
    -radius * Math.cos((2 * Math.PI * x) / q),
  ];
  const dot = weights.length > 64 ? 1.3 : 4;
  const dots = weights
    .map((weight) => at(weight, RADIUS))
    .map(
      ([x, y]) =>
        `M${(x - dot).toFixed(1)} ${y.toFixed(1)}a${dot} ${dot} 0 1 0 ${2 * dot} 0a${dot} ${dot} 0 1 0 ${-2 * dot} 0`,
    );
  const values = weights.map((weight) => centred(weight, q));
  // Powers that would overprint share one label.
  const clusters = new Map<number, number[]>();
  for (const value of values.length <= LABELLED ? values.toSorted((x, y) => x - y) : []) {
    const hour = (Math.round((8 * value) / q) + 8) % 8;
    clusters.set(hour, [...(clusters.get(hour) ?? []), value]);
  }
  const textOf = (list: number[]): string =>
    list
      .filter((x) => x >= 0 || !list.includes(-x))
      .map((x) => (x > 0 && list.includes(-x) ? `±${x}` : String(x).replace('-', '−')))
      .join(', ');
  const description = `The powers of a on a clock of ${whole(q)} residues: ${values.slice(0, 12).map(whole).join(', ')}${values.length > 12 ? `, and ${whole(values.length - 12)} more` : ''}`;
  return (
    <figure className="clock">
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an inline SVG */}
      <svg viewBox="-105 -88 210 176" role="img" aria-label={description}>
        <title>{description}</title>
        <circle r={RADIUS} fill="none" stroke="var(--rule-strong)" />
        <path d={`M0 ${-RADIUS + 6}v5M0 ${RADIUS - 6}v-5`} stroke="var(--muted)" />
        <text y={-RADIUS + 24} className="hand">
          0
        </text>
        <text y={RADIUS - 16} className="hand">
          ±q/2
        </text>
        <path d={dots.join('')} fill="var(--ink)" />
        {[...clusters].map(([hour, list]) => {
          const [x, y] = at(hour % 4 === 0 ? (hour * q) / 8 : list[0], RADIUS + (hour % 4 === 0 ? 15 : 23));
          return (
            textOf(list).length <= (hour % 4 === 0 ? 30 : 7) && (
              <text key={hour} x={x} y={y + 4}>
                {textOf(list)}
              </text>
            )
          );
        })}
      </svg>
      <figcaption>The powers of a, modulo q</figcaption>
    </figure>
  );
}
