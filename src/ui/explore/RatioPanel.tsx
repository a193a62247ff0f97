import { useMemo, type ReactElement } from 'react';
import type { Analysis } from '../../experiment/analysis';
import { intervalOf } from '../../plwe/region';
import { PLOTTED_RATIO, ratioCurve } from '../../probability/ratio-curve';
import { range } from '../../support/ranges';
import { figure } from '../../support/words';
import { Chart } from '../charts/Chart';
import type { ChartSpec } from '../charts/spec';
import { Panel } from '../common/Panel';
import { Prose } from '../common/Term';
import { Tex, texNumber } from '../common/Tex';
import { useExplored } from '../state/SessionScope';

const AXIS_END = 12;
const CURVE = range(97).map((i) => ({ x: i / 8, y: ratioCurve(i / 8) }));

function ratioChart({ ratio, ratioCurve: value, inInterval, law }: Analysis, q: number): ChartSpec {
  const level = intervalOf(q).size / q;
  const where = ratio > AXIS_END ? ', off the scale' : '';
  return {
    title: 'The distribution ratio curve',
    x: { label: 'distribution ratio ρ', domain: [0, AXIS_END] },
    y: {
      label: 'chance of landing in I',
      domain: [Math.min(level, inInterval) < 0.4 ? 0 : 0.4, 1],
      percent: true,
    },
    series: [
      {
        name: 'range the paper plots',
        colour: 'region',
        style: 'band',
        points: [
          { x: 0, y: 1 },
          { x: 2 * PLOTTED_RATIO, y: 0 },
        ],
      },
      {
        name: 'uniform',
        colour: 'uniform',
        style: 'line',
        points: [0, AXIS_END].map((x) => ({ x, y: level })),
      },
      { name: 'paper’s F(ρ)', colour: 'ink', style: 'bound', points: CURVE },
      { name: `F(ρ) here${where}`, colour: 'ink', style: 'ring', points: [{ x: ratio, y: value }] },
      {
        name: law === 'estimate' ? 'estimated P(I)' : 'exact P(I)',
        colour: 'plwe',
        style: 'dots',
        points: [{ x: ratio, y: inInterval }],
      },
    ],
  };
}

export function RatioPanel(): ReactElement {
  const {
    input,
    overview: { analysis },
  } = useExplored();
  const { q } = input.settings;
  const spec = useMemo(() => (analysis.ok ? ratioChart(analysis.value, q) : null), [analysis, q]);
  if (!analysis.ok || !spec)
    return <Panel name="ratio" title="The distribution ratio" reading={analysis.ok ? '' : analysis.reason} />;
  const { ratio, ratioCurve: value, inInterval, sigmaBar, law, bitsPerSample } = analysis.value;
  const hidden =
    Math.abs(inInterval - 0.5) < 0.02 && bitsPerSample > 0.5
      ? ' The leak here is a comb, which this interval misses.'
      : '';
  const reading = `At ρ = ${figure(ratio)} the paper’s curve puts the projected error in I with chance ${value.toFixed(4)}; the ${law === 'estimate' ? 'estimated' : 'exact'} law gives ${inInterval.toFixed(4)}.${hidden}`;
  const formulas = (): ReactElement => (
    <>
      <Tex
        block
      >{`\\rho = \\frac{q}{\\sqrt2\\,\\bar\\sigma} = \\frac{${q}}{\\sqrt2\\cdot ${texNumber(sigmaBar)}} = ${texNumber(ratio)}`}</Tex>
      <Tex
        block
      >{`F(\\rho) = \\operatorname{erf}\\tfrac{\\rho}{4} + \\sum_{j\\ge0}\\bigl[\\operatorname{erf}\\rho(\\tfrac54{+}j) - \\operatorname{erf}\\rho(\\tfrac34{+}j)\\bigr] = ${value.toFixed(7)}`}</Tex>
      <p>
        <Prose>{`So δ is ${figure(value - 0.5)}. A uniform value lands in I with chance ½ ${q % 4 === 1 ? '+' : '−'} 1/2q = ${(intervalOf(q).size / q).toFixed(7)}.`}</Prose>
      </p>
    </>
  );
  return (
    <Panel name="ratio" title="The distribution ratio" reading={reading} formulas={formulas}>
      <Chart spec={spec} />
    </Panel>
  );
}
