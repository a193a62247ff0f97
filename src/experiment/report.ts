/** The report that Export and the command line give. Its fields are a contract: see docs/command-line.md. */
import type { Factor } from '../algebra/factors';
import type { Irreducibility } from '../algebra/irreducibility';
import { overall, type Odds, type PaperBound } from '../attacks/attack';
import { ESTIMATE_DRAWS } from '../plwe/error-law';
import { expectedRejectionCalls } from '../plwe/routes';
import type { Attempt } from '../support/problems';
import { figure, whole } from '../support/words';
import type { Analysis } from './analysis';
import type { Overview } from './overview';
import type { Run } from './run';
import type { RankedFactor } from './scan';
import { attackOf, routeOf, type Settings } from './settings';
import type { Measurement } from './trials';

export interface Report {
  version: 1;
  link: string;
  headline: string;
  ring: {
    degree: number;
    q: number;
    coefficients: number[];
    factors: Factor[];
    ranking: RankedFactor[];
    irreducibility: Irreducibility;
  };
  file: { samples: number; inSubring: number | null; paired: number | null } | null;
  analysis: Analysis | null;
  run: Pick<
    Run,
    'verdict' | 'guess' | 'truth' | 'residue' | 'oracleCalls' | 'samples' | 'wholeSecret'
  > | null;
  success: {
    bound: PaperBound | null;
    predicted: (Odds & { overall: number }) | null;
    measured: Measurement | null;
  } | null;
  notes: string[];
}

export interface ReportParts {
  settings: Settings;
  link: string;
  notes: readonly string[];
  file: Report['file'];
  overview: Overview;
  ranking: RankedFactor[];
  irreducibility: Irreducibility;
  run: Attempt<Run>;
  measured: Attempt<Measurement>;
}

function* notesOn({ settings, overview, run, measured, file }: ReportParts): Generator<string> {
  const { analysis, predicted, bound } = overview;
  for (const part of [analysis, predicted, run, measured]) if (!part.ok) yield part.reason;
  if (!settings.factor) {
    yield 'That does not mean secure: for lattice attacks, see the lattice estimator.';
    return;
  }
  if (analysis.ok && analysis.value.setSize === null)
    yield 'Σ is too large to list, so setSize and inSet are null.';
  if (analysis.ok && analysis.value.paperSetSize === null)
    yield 'The paper’s formula for |Σ| does not apply here.';
  if (analysis.ok && analysis.value.law === 'estimate') {
    yield `The exact law is out of reach: inSet, inInterval and the prediction are estimates from ${whole(ESTIMATE_DRAWS)} draws, and bitsPerSample is a lower bound.`;
  }
  if (!attackOf(settings).algorithms)
    yield 'This attack is an addition to the paper, which gives no bound for it.';
  for (const { condition, figures, holds } of bound?.hypotheses ?? []) {
    if (!holds) yield `The paper’s bound needs ${condition}, which fails: ${figures}.`;
  }
  if (file) {
    if (run.ok && run.value.samples < file.samples)
      yield `The attack could use ${whole(run.value.samples)} of the file’s ${whole(file.samples)} samples. The full residue attack would use them all.`;
    yield 'The samples come from a file, so no truth is known. Success is that of simulated samples with the stated noise.';
  } else if (routeOf(settings) === 'direct') {
    const calls = expectedRejectionCalls(settings.q, settings.factor.n, settings.samples);
    yield `The direct route is a simulation: A is drawn from R_{q,0}. Rejection would take about ${figure(calls, 2)} oracle calls.`;
  } else if (routeOf(settings) === null && settings.route !== 'direct') {
    yield 'Ordinary samples are enough here, so the route makes no difference.';
  }
}

/** Engines differ in the last bits of cos and pow. Eleven digits hide that, so the page and the command line print the same. */
function rounded(report: Report): Report {
  const round = (key: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isInteger(value) && key !== 'sigmaBar'
      ? Number(value.toPrecision(11))
      : value;
  return JSON.parse(JSON.stringify(report, round)) as Report;
}

export function assembleReport(parts: ReportParts): Report {
  const { settings, overview, ranking, run, measured } = parts;
  const { analysis, predicted, bound, headline } = overview;
  const factors = ranking
    .map(({ n, a, order }) => ({ n, a, order }))
    .toSorted((x, y) => x.n - y.n || x.a - y.a);
  const runFields = ({
    picture: _picture,
    origins: _origins,
    trueResidue: _residue,
    ...reported
  }: Run): Report['run'] => reported;
  return rounded({
    version: 1,
    link: parts.link,
    headline: `${headline.label} ${headline.lead} ${headline.detail}`,
    ring: {
      degree: settings.f.length - 1,
      q: settings.q,
      coefficients: [...settings.f],
      factors,
      ranking,
      irreducibility: parts.irreducibility,
    },
    file: parts.file,
    analysis: analysis.ok ? analysis.value : null,
    run: run.ok ? runFields(run.value) : null,
    success: settings.factor && {
      bound,
      predicted: predicted.ok ? { ...predicted.value, overall: overall(predicted.value) } : null,
      measured: measured.ok ? measured.value : null,
    },
    notes: [...new Set([...parts.notes, ...notesOn(parts)])],
  });
}
