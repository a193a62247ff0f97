import { useMemo, useState, type ReactElement } from 'react';
import type { Analysis } from '../../experiment/analysis';
import type { NoisePicture, Spectrum } from '../../experiment/noise-picture';
import { attackOf, noiseOf, routeOf, type Settings } from '../../experiment/settings';
import { REGION_NAMES } from '../../attacks/sieving';
import { figure, percent, whole } from '../../support/words';
import { Chart } from '../charts/Chart';
import { roundedUp, type ChartSpec } from '../charts/spec';
import { JobBar } from '../common/JobBar';
import { Panel } from '../common/Panel';
import { Segmented } from '../common/Segmented';
import { Prose } from '../common/Term';
import { Tex, texNumber } from '../common/Tex';
import { bulkPool } from '../state/pools';
import { allBut, keyOf, useExplored } from '../state/SessionScope';
import { useJob } from '../state/use-job';

function lawChart({ bins, binWidth }: NoisePicture, settings: Settings, { law }: Analysis): ChartSpec {
  const edge = bins[bins.length - 1].x + binWidth / 2;
  const peak = Math.max(1.6, ...bins.map(({ exact }) => exact));
  const top = roundedUp(peak);
  const region = REGION_NAMES[attackOf(settings).region];
  return {
    title: 'The law of the projected error',
    x: {
      label: binWidth > 1 ? `projected error, ${figure(binWidth)} residues to a bar` : 'projected error',
      domain: [-edge, edge],
    },
    y: { label: 'times as likely as uniform', domain: [0, top] },
    series: [
      {
        name: `region ${region}`,
        colour: 'region',
        style: 'band',
        points: bins.map(({ x, inRegion }) => ({ x, y: inRegion ? top : 0 })),
      },
      {
        name: law === 'estimate' ? 'PLWE, estimated' : 'PLWE, exact',
        colour: 'plwe',
        style: 'bars',
        points: bins.map(({ x, exact }) => ({ x, y: exact })),
      },
      { name: 'uniform', colour: 'uniform', style: 'line', points: [-edge, edge].map((x) => ({ x, y: 1 })) },
      {
        name: 'paper’s Gaussian',
        colour: 'ink',
        style: 'bound',
        points: bins.map(({ x, gaussian }) => ({ x, y: gaussian })),
      },
    ],
  };
}

function spectrumChart(spectrum: Spectrum | null, stale: boolean, q: number): ChartSpec {
  return {
    title: 'The Fourier spectrum of the projected error',
    x: { label: 'frequency t', domain: [0, q / 2] },
    y: { label: 'size of the coefficient', domain: [0, 1] },
    series: [
      {
        name: spectrum?.sampled ? 'PLWE, at sampled frequencies' : 'PLWE, peak of each range',
        colour: 'plwe',
        style: 'bars',
        stale,
        points: spectrum?.points.map(({ t, size }) => ({ x: t, y: size })) ?? [],
      },
      { name: 'uniform', colour: 'uniform', style: 'line', points: [0, q / 2].map((x) => ({ x, y: 0 })) },
    ],
  };
}

function readingOf(settings: Settings, { law, inSet, setSize, inInterval, bitsPerSample }: Analysis): string {
  if (law === 'flat')
    return 'The projected error is exactly uniform: each sample leaks 0 bits, and there is nothing for an attack to find.';
  const leak =
    law === 'estimate'
      ? `By an estimate from sampling, each sample leaks at least ${figure(bitsPerSample, 2)} bits.`
      : `Each sample leaks ${figure(bitsPerSample, 2)} bits.`;
  const landing =
    attackOf(settings).region === 'set' && inSet !== null && setSize !== null
      ? `Σ (shaded) takes ${percent(inSet)} of projected errors and ${percent(setSize / settings.q)} of uniform values.`
      : `I (shaded) takes ${percent(inInterval)} of projected errors and half of uniform values.`;
  return `${landing} ${leak}${routeOf(settings) === 'pairing' ? ' Pairing has doubled the noise’s variance.' : ''}`;
}

const VIEWS = [
  ['law', 'Law'],
  ['spectrum', 'Spectrum'],
] as const;

export function NoisePanel(): ReactElement {
  const { input, overview } = useExplored();
  const { settings } = input;
  const { analysis, noise } = overview;
  const [view, setView] = useState<'law' | 'spectrum'>('law');
  const spectrum = useJob<Spectrum>(
    view === 'spectrum' && analysis.ok
      ? keyOf(input, allBut('samples', 'batch', 'threshold', 'source', 'seed', 'trials'))
      : null,
    ({ signal }) => bulkPool.call('spectrumPicture', [settings], { signal }),
  );
  const spec = useMemo(() => {
    if (!analysis.ok || !noise) return null;
    return view === 'law'
      ? lawChart(noise, settings, analysis.value)
      : spectrumChart(spectrum.value, spectrum.stale, settings.q);
  }, [analysis, noise, settings, view, spectrum.value, spectrum.stale]);
  if (!analysis.ok || !spec)
    return <Panel name="noise" title="The noise" reading={analysis.ok ? '' : analysis.reason} />;

  const { sigmaBar, setSize, paperSetSize, bitsPerSample, law } = analysis.value;
  const { sigma } = noiseOf(settings);
  const formulas = (): ReactElement => (
    <>
      <Tex
        block
      >{`\\Sigma = \\bigl\\{{\\textstyle\\sum_i} x_i a^i : |x_i| \\le \\lfloor 2\\cdot ${texNumber(sigma)}\\sqrt{k_i}\\rfloor\\bigr\\}`}</Tex>
      <p>
        <Prose>{`Here kᵢ is the size of block i. ${setSize === null ? 'Σ is too large to list.' : `|Σ| is ${whole(setSize)}${paperSetSize === null ? '' : `; the paper’s formula gives ${figure(paperSetSize, 8)}`}.`}`}</Prose>
      </p>
      <Tex block>{`\\bar\\sigma = \\sigma\\sqrt{{\\textstyle\\sum_j} (a^j)^2} = ${texNumber(sigmaBar)}`}</Tex>
      <Tex
        block
      >{`\\text{bits} = \\sum_x P(x)\\,\\log_2 (q\\,P(x)) ${law === 'estimate' ? '\\ge' : '='} ${texNumber(bitsPerSample)}`}</Tex>
    </>
  );
  const reading =
    view === 'law'
      ? readingOf(settings, analysis.value)
      : `The Fourier spectrum of a uniform law is 0 everywhere, so each peak is a leak. Peaks far from t = 0 mean a comb, which the paper’s Gaussian of width σ̄ cannot show.`;
  return (
    <Panel
      name="noise"
      title="The noise"
      reading={reading}
      formulas={formulas}
      tools={<Segmented label="Show" value={view} options={VIEWS} onChange={setView} />}
    >
      {spectrum.status.kind === 'failed' && <JobBar job={spectrum} what="the spectrum" />}
      <Chart spec={spec} />
    </Panel>
  );
}
