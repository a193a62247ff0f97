/** The pictures of the attacks that score every guess. */
import { useMemo, type ReactElement } from 'react';
import type { ScoreFrame, ScorePicture } from '../../../attacks/pictures';
import { figure, whole } from '../../../support/words';
import { Chart } from '../../charts/Chart';
import { roundedUp, type ChartSpec, type Colour, type Series } from '../../charts/spec';
import { Prose } from '../../common/Term';
import type { PictureProps } from './picture-props';
import { TRUTH_ENTRY } from './SieveView';

const SCORES = {
  count: { title: 'Residuals in I for each guess', axis: 'residuals in I', line: 'threshold T' },
  likelihood: {
    title: 'Likelihood of each guess',
    axis: 'likelihood, in bits',
    line: 'enough to say PLWE: log₂ q',
  },
  'chi-square': {
    title: 'Unevenness of each guess’s residuals',
    axis: 'statistic G',
    line: 'critical value',
  },
} as const;

function skylineChart(
  score: ScorePicture['score'],
  frame: ScoreFrame,
  q: number,
  colour: Colour,
  truth: number | null,
): ChartSpec {
  const unit = score === 'likelihood' ? Math.LN2 : 1;
  const line = score === 'likelihood' ? Math.log2(q) : frame.threshold;
  const heights = Array.from(frame.skyline, (value) => value / unit);
  const finite = heights.filter(Number.isFinite);
  const high = Math.max(line, ...finite);
  const low =
    score === 'likelihood' ? Math.max(-2 * high, Math.min(0, ...finite)) : Math.min(line, ...finite);
  const margin = 0.12 * (high - low) + 0.5;
  const marker: Series[] =
    truth === null || frame.truthScore === null
      ? []
      : [{ ...TRUTH_ENTRY, points: [{ x: truth, y: Math.max(low - margin, frame.truthScore / unit) }] }];
  const perColumn = q / heights.length;
  return {
    title: SCORES[score].title,
    x: {
      label: perColumn > 1 ? `guess, the best of every ${figure(perColumn, 2)}` : 'guess',
      domain: [-0.5, q - 0.5],
    },
    y: { label: SCORES[score].axis, domain: [low - margin, high + margin] },
    series: [
      {
        name: 'guesses',
        colour,
        style: 'bars',
        points: heights.map((y, i) => ({
          x: Math.floor((i + 0.5) * perColumn),
          y: Math.max(low - margin, y),
        })),
      },
      {
        name: SCORES[score].line,
        colour: 'ink',
        style: 'dashed',
        points: [-0.5, q - 0.5].map((x) => ({ x, y: line })),
      },
      ...marker,
    ],
  };
}

function histogramChart(bins: number[], { samples, leader }: ScoreFrame, colour: Colour): ChartSpec {
  const middle = Math.floor(bins.length / 2);
  const domain = [-middle - 0.5, bins.length - middle - 0.5] as const;
  return {
    title: 'Residuals of the leading guess',
    x: { label: `bin of the residual, for the guess ${leader}`, domain },
    y: { label: 'samples', domain: [0, roundedUp(Math.max(4, ...bins))] },
    series: [
      { name: 'observed', colour, style: 'bars', points: bins.map((y, i) => ({ x: i - middle, y })) },
      {
        name: 'expected if uniform',
        colour: 'ink',
        style: 'dashed',
        points: domain.map((x) => ({ x, y: samples / bins.length })),
      },
    ],
  };
}

function summaryOf(score: ScorePicture['score'], { leader, statistic, threshold }: ScoreFrame): string {
  if (score === 'count')
    return `The guess ${leader} leads with ${whole(statistic)}, against T = ${whole(threshold)}`;
  if (score === 'chi-square')
    return `The guess ${leader} leads with G = ${figure(statistic)}, against ${figure(threshold)}`;
  if (statistic === -Infinity) return 'No guess can explain these samples, so the evidence for PLWE is nil';
  if (Math.abs(statistic) < 1e-9)
    return 'The evidence is even: these samples are as likely under either source';
  return `The evidence is ${figure(Math.abs(statistic) / Math.LN2)} bits for ${statistic > 0 ? 'PLWE' : 'uniform'}, and the guess ${leader} leads`;
}

export function ScoreView({
  picture: { score, frames },
  run,
  used,
  colour,
  truth,
}: PictureProps<'scores'>): ReactElement {
  const frame = frames.findLast(({ samples }) => samples <= used) ?? frames[0];
  const { q } = run.settings;
  const specs = useMemo(
    () => [
      skylineChart(score, frame, q, colour, truth),
      ...(frame.bins ? [histogramChart(frame.bins, frame, colour)] : []),
    ],
    [score, frame, q, colour, truth],
  );
  return (
    <>
      <div className="side-by-side">
        {specs.map((spec) => (
          <Chart key={spec.title} spec={spec} />
        ))}
      </div>
      <p className="funnel">
        <Prose>{summaryOf(score, frame)}</Prose>
      </p>
    </>
  );
}
