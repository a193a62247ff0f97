/** The attacks against their peers, on the same pairs. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { bestThreshold } from '../src/attacks/best-guess';
import { logRatioTable } from '../src/attacks/kernels/likelihood-scores';
import { LOG_THRESHOLD } from '../src/attacks/likelihood';
import { presetFields } from '../src/experiment/presets';
import { drawPairs, runAttack } from '../src/experiment/run';
import { modelFor, type Settings } from '../src/experiment/settings';
import { runTrials } from '../src/experiment/trials';
import { settingsFrom } from '../src/formats/fields';
import { SOURCES } from '../src/plwe/oracle';
import { emptyPairs, pairDrawer, type Pairs } from '../src/plwe/pairs';
import { range } from '../src/support/ranges';
import { cLoop, gp, type PeerResult } from './peers';
import type { ProductJob, ProductResult } from './product';
import { against, heading, memory, requireSame, row, time, times } from './table';

function product(job: ProductJob): ProductResult {
  const script = fileURLToPath(new URL('product.js', import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [script, JSON.stringify(job)], { encoding: 'utf8' }),
  ) as ProductResult;
}

/** The pairs of the first trials on each source, and whether the product says PLWE on each. */
function firstTrials(settings: Settings, count: number): { trials: Pairs[]; says: boolean[] } {
  const cases = SOURCES.flatMap((source) => range(count).map((trial) => ({ source, trial })));
  return {
    trials: cases.map(({ source, trial }) => {
      const pairs = emptyPairs(settings.samples);
      pairDrawer(modelFor(settings), source, settings.seed, pairs)(trial);
      return pairs;
    }),
    says: cases.map(
      ({ source, trial }) =>
        runTrials(settings, [settings.samples], trial, trial + 1)[source][0] === Number(source === 'plwe'),
    ),
  };
}

/** `ours` and `theirs` are how many units of work each timing covers. */
function compare(
  work: string,
  job: Omit<ProductJob, 'workers'>,
  peer: PeerResult | null,
  [ours, theirs]: number[],
  target: number,
  megabytes?: number,
): void {
  const [two, one] = [2, 1].map((workers) => product({ ...job, workers }));
  const ratio = ({ seconds }: ProductResult): number =>
    peer ? peer.seconds / theirs / (seconds / ours) : NaN;
  const goal = `${target}×${megabytes ? `, ${megabytes} MB` : ''}`;
  row(
    work,
    `${time(two.seconds / ours)}, ${memory(two.megabytes)}`,
    time(two.coldSeconds / ours),
    ...(peer
      ? [
          `${time(peer.seconds / theirs)}, ${memory(peer.megabytes)}`,
          times(ratio(two)),
          times(ratio(one)),
          against(goal, ratio(two) >= target && two.megabytes < (megabytes ?? Infinity)),
        ]
      : ['skipped: the peer is missing', '', '', goal]),
  );
}

function elos(attack: string, target: number, megabytes?: number): void {
  // On this seed the true guess outlives all 40 samples in Σ too, so both loops have a survivor to agree on.
  const fields = presetFields('elos-1', { attack, seed: '20' });
  const settings = settingsFrom(fields);
  const table = attack === 'small-set' ? modelFor(settings).region('set').members() : [];
  const peer = cLoop(attack, settings.q, [drawPairs(settings, null).pairs], table);
  if (peer) requireSame(attack, [String(runAttack(settings, null).guess)], peer.lines);
  compare(
    `ELOS ring, ${attack}, samples included (C)`,
    { kind: 'run', fields },
    peer,
    [1, 1],
    target,
    megabytes,
  );
}

function smallSetTrials(): void {
  const fields = presetFields('trace-2', { samples: '12', trials: '200000' });
  const settings = settingsFrom(fields);
  const { trials, says } = firstTrials(settings, 400);
  const peer =
    gp(`q = ${settings.q}; inSet = vectorsmall(q); foreach([${modelFor(settings).region('set').members().join()}], x, inSet[x + 1] = 1);
trials = [${trials.map(({ u, v }) => `[[${u.join()}], [${v.join()}]]`).join()}];
attack(u, v) = my(G = List()); for (g = 0, q - 1, for (i = 1, #u, if (!inSet[(v[i] - u[i] * g) % q + 1], next(2))); listput(G, g)); #G;
start = getabstime(); left = [attack(t[1], t[2]) | t <- trials]; seconds = (getabstime() - start) / 1000.;
foreach(left, count, print(count));`);
  if (peer)
    requireSame(
      'small set trials',
      says,
      peer.lines.map((count) => count !== '0'),
    );
  compare(
    'One trial of trace instance 2, small set, M = 12 (GP)',
    { kind: 'trials', fields },
    peer,
    [2 * settings.trials, trials.length],
    250,
  );
}

function scoreTrials(attack: 'best-guess' | 'likelihood'): void {
  const fields = presetFields('unbounded-1', { attack, samples: '1000', trials: '600' });
  const settings = settingsFrom(fields);
  const model = modelFor(settings);
  const law = model.law();
  const { trials, says } = firstTrials(settings, 100);
  const peer = cLoop(attack, settings.q, trials, law.method === 'flat' ? [] : logRatioTable(law, settings.q));
  const passes = (score: number): boolean =>
    attack === 'likelihood' ? score > LOG_THRESHOLD : score >= bestThreshold(model, settings.samples);
  if (peer) requireSame(attack, says, peer.lines.map(Number).map(passes));
  compare(
    `One trial of ${attack}, q = 3329, M = 1000 (C)`,
    { kind: 'trials', fields },
    peer,
    [2 * settings.trials, trials.length],
    3,
  );
}

function pairing(): void {
  const fields = presetFields('appendix');
  const { seconds, coldSeconds, megabytes, guess } = product({ kind: 'run', fields, workers: 2 });
  requireSame('pairing', guess, runAttack(settingsFrom(fields), null).truth);
  row(
    'Appendix ring, pairing 20 samples and likelihood',
    `${time(seconds)}, ${memory(megabytes)}`,
    time(coldSeconds),
    '',
    '',
    '',
    against('1.5 s, 200 MB', coldSeconds < 1.5 && megabytes < 200),
  );
}

export function benchAttacks(): void {
  heading('Attacks', [
    'work (peer)',
    'product, 2 workers',
    'first time',
    'peer',
    'ratio',
    'with 1 worker',
    'target',
  ]);
  elos('small-values', 30, 200);
  elos('small-set', 300);
  smallSetTrials();
  scoreTrials('best-guess');
  scoreTrials('likelihood');
  pairing();
}
