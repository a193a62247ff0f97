import type { ReactElement } from 'react';
import { range } from '../../support/ranges';

const decade = (steps: number[], scale: number): number[] =>
  steps.map((step) => Number((step * scale).toPrecision(3)));
const FINE = [1, 1.1, 1.2, 1.3, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3.2, 3.6, 4, 4.5, 5, 5.6, 6.4, 7, 8, 9];
const COARSE = [1, 1.2, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 8];

/** Round values in roughly equal ratios. A text box takes anything else. */
export const SIGMA_STOPS = [
  0.2,
  0.25,
  0.3,
  0.35,
  0.4,
  0.45,
  0.5,
  0.55,
  0.6,
  0.7,
  0.8,
  0.9,
  ...decade(FINE, 1),
  ...decade(FINE, 10),
  ...decade(FINE, 100).slice(0, 8),
];
export const SAMPLE_STOPS = [
  ...range(20).map((i) => i + 1),
  ...decade(COARSE, 10).slice(4),
  ...decade(COARSE, 100),
  ...decade(COARSE, 1000).slice(0, 9),
];
export const ETA_STOPS = [...range(16).map((i) => i + 1), 20, 24, 32, 48, 64];

interface Props {
  label: string;
  stops: readonly number[];
  value: number;
  onChange: (value: number) => void;
}

export function Slider({ label, stops, value, onChange }: Props): ReactElement {
  const gaps = stops.map((stop) => Math.abs(Math.log(stop / value)));
  return (
    <input
      type="range"
      aria-label={label}
      aria-valuetext={String(value)}
      min={0}
      max={stops.length - 1}
      value={Math.max(0, gaps.indexOf(Math.min(...gaps)))}
      onChange={(event) => onChange(stops[event.target.valueAsNumber])}
    />
  );
}
