/** How cost grows when one size is ten times larger. */
import { findFactors } from '../src/algebra/factors';
import { overviewOf } from '../src/experiment/overview';
import { presetFields } from '../src/experiment/presets';
import { runAttack } from '../src/experiment/run';
import type { Settings } from '../src/experiment/settings';
import { runTrials } from '../src/experiment/trials';
import { exportSamples } from '../src/formats/exports';
import { resolveFields, settingsFrom } from '../src/formats/fields';
import type { Fields } from '../src/formats/link';
import { fitSamples, readSampleFile } from '../src/formats/samples/read';
import { densePolynomial } from './scan';
import { heading, row, time, times } from './table';
import { warmSeconds } from './timing';

type Scale = 1 | 10;

const rootOne = (N: number, q: number, changes: Fields): Settings =>
  settingsFrom({ f: `x^${N} - 1`, q: String(q), a: '1', sigma: '2', ...changes });
const modulus = (scale: Scale): number => (scale === 1 ? 4099 : 40_993);
const running = (settings: Settings) => (): unknown => runAttack(settings, null);
const trying = (settings: Settings, trials: number) => (): unknown =>
  runTrials(settings, [settings.samples], 0, trials);

function reading(format: 'json' | 'csv', scale: Scale): () => unknown {
  const bytes = new TextEncoder().encode(
    exportSamples(
      resolveFields(presetFields('trace-1', { samples: String(5000 * scale) })),
      null,
      format,
      false,
    ),
  );
  return () => fitSamples(readSampleFile(bytes), 23, 4099);
}

/** What is timed, what the job needs, and the work at each scale. */
const CASES: [string, string, (scale: Scale) => () => unknown][] = [
  [
    'N, 256 → 2560: a run of 200 samples',
    'N log N',
    (scale) => running(rootOne(256 * scale, 4099, { samples: '200' })),
  ],
  [
    'N, 256 → 2560: scan of a dense f',
    'N² (Euclid)',
    (scale) =>
      (
        (f) => () =>
          findFactors(f, 4099)
      )(densePolynomial(256 * scale, 4099)),
  ],
  [
    'q, 4099 → 40993: exact law and headline',
    'q log q',
    (scale) => {
      const settings = rootOne(64, modulus(scale), { a: '-1' });
      let nudges = 0;
      return () => overviewOf({ ...settings, sigma: 60 * scale + ++nudges * 1e-6 });
    },
  ],
  [
    'q, 4099 → 40993: small set trials',
    'no growth',
    (scale) => trying(rootOne(64, modulus(scale), {}), 20_000),
  ],
  [
    'q, 4099 → 40993: small values trials',
    'q',
    (scale) => trying(rootOne(64, modulus(scale), { attack: 'small-values' }), 1000),
  ],
  [
    'q, 4099 → 40993: best guess trials',
    'q',
    (scale) => trying(rootOne(64, modulus(scale), { attack: 'best-guess', samples: '200' }), 30),
  ],
  [
    'M, 350 → 3500: a run',
    'M',
    (scale) =>
      running(
        settingsFrom(presetFields('trace-1', { samples: String(350 * scale), attack: 'extended-small-set' })),
      ),
  ],
  [
    'M, 1000 → 10000: best guess trials',
    'M',
    (scale) =>
      trying(
        settingsFrom(presetFields('unbounded-1', { attack: 'best-guess', samples: String(1000 * scale) })),
        15,
      ),
  ],
  ['Trials, 1000 → 10000', 'trials', (scale) => trying(settingsFrom(presetFields('trace-2')), 1000 * scale)],
  ['CSV file, 1 → 11 MB', 'size', (scale) => reading('csv', scale)],
  ['JSON file, 1 → 12 MB', 'size', (scale) => reading('json', scale)],
];

export async function benchGrowth(): Promise<void> {
  heading('Growth at ten times the size', ['work, on one thread', 'usual', 'ten times', 'ratio', 'grows as']);
  for (const [name, need, workAt] of CASES) {
    const large = await warmSeconds(workAt(10));
    const usual = await warmSeconds(workAt(1));
    row(name, time(usual), time(large), times(large / usual), need);
  }
}
