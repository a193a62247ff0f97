/** Sample files for export. Every text in them is made from numbers, so nothing typed can reach a spreadsheet. */
import type { Poly } from '../../algebra/polynomial';
import type { Sample } from '../../plwe/oracle';
import { range } from '../../support/ranges';

export const SAMPLE_FILE_VERSION = 1;

export interface SampleSet {
  readonly f: string;
  readonly q: number;
  /** The factor, noise and attack, as a link fragment with no seed or source: those would give the secret away. */
  readonly settings: string;
  readonly samples: readonly Sample[];
  readonly secret: Poly | null;
}

export function samplesAsJson({ f, q, settings, samples, secret }: SampleSet): string {
  const head = Object.entries({
    version: SAMPLE_FILE_VERSION,
    f,
    q,
    settings,
    ...(secret && { secret: [...secret] }),
  });
  const rows = samples.map(({ a, b }) => `    { "a": [${a.join()}], "b": [${b.join()}] }`);
  const lines = head.map(([key, value]) => `  "${key}": ${JSON.stringify(value)},`);
  return ['{', ...lines, '  "samples": [', rows.join(',\n'), '  ]', '}', ''].join('\n');
}

export function samplesAsCsv({ f, q, settings, samples, secret }: SampleSet): string {
  const names = ['a', 'b'].flatMap((letter) => range(samples[0].a.length).map((i) => `${letter}${i}`));
  const comments = [
    `f = ${f}`,
    `q = ${q}`,
    `settings = ${settings}`,
    ...(secret ? [`secret = ${secret.join(' ')}`] : []),
  ];
  const rows = samples.map(({ a, b }) => `${a.join()},${b.join()}`);
  return [...comments.map((comment) => `# ${comment}`), names.join(), ...rows, ''].join('\n');
}
