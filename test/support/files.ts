import { polynomialText } from '../../src/formats/polynomial-text';

const utf8 = (text) => Buffer.from(text);
const rowsOf = (samples, delimiter, cell = String) =>
  samples.map(({ a, b }) => [...a, ...b].map((x) => cell(x)).join(delimiter));
const headerOf = ([{ a }], delimiter) =>
  ['a', 'b'].flatMap((letter) => a.map((_, i) => `${letter}${i}`)).join(delimiter);
const pairsOf = (samples, write) => samples.map(({ a, b }) => `(${write(a)}, ${write(b)})`);
const list = (values) => `[${values.join(', ')}]`;

/** The same samples as programs, spreadsheets and people save them. */
export const FILE_FORMS = {
  json: (samples) => utf8(JSON.stringify({ samples })),
  'json with a byte-order mark and its ring': (samples, q) =>
    utf8(`\uFEFF${JSON.stringify({ samples, version: 1, q, note: { by: ['x]'] } }, null, 2)}`),
  'json with integers past 2^53': (samples, q) =>
    utf8(JSON.stringify({ samples }).replace(/\d+/g, (x) => String(BigInt(x) - BigInt(q) * 10n ** 20n))),
  'json of polynomials': (samples) =>
    utf8(JSON.stringify(samples.map(({ a, b }) => ({ a: polynomialText(a), b: polynomialText(b) })))),
  'json in a Markdown fence': (samples) =>
    utf8(['```json', JSON.stringify({ samples }), '```', ''].join('\n')),
  'json lines': (samples) => utf8(samples.map((sample) => JSON.stringify(sample)).join('\n')),
  'json in UTF-16': (samples) => Buffer.from(`\uFEFF${JSON.stringify({ samples })}`, 'utf16le'),
  csv: (samples) => utf8(rowsOf(samples, ',').join('\n')),
  'csv, negative and unreduced': (samples, q) =>
    utf8(rowsOf(samples, ', ', (x) => (x % 2 ? x - q : x + 3 * q)).join('\n')),
  'csv with title, header, blank rows and CRLF': (samples) =>
    utf8(
      [
        'Samples of 2026; set 3, draft,,,',
        '',
        headerOf(samples, ','),
        ...rowsOf(samples, ',').flatMap((row) => [row, ',,,']),
        '',
      ].join('\r\n'),
    ),
  'csv with semicolons and decimal commas': (samples) =>
    utf8(['sep=;', ...rowsOf(samples, ';', (x) => `${x},00`)].join('\r')),
  'csv with quoted thousands': (samples) =>
    utf8(rowsOf(samples, ',', (x) => `"${x.toLocaleString('en')}"`).join('\n')),
  'csv from pandas': (samples) =>
    utf8(
      [
        `,${[...samples[0].a, ...samples[0].b].map((_, i) => i).join()}`,
        ...rowsOf(samples, ',').map((row, i) => `${i},${row}`),
      ].join('\n'),
    ),
  'csv in Windows-1252': (samples) =>
    Buffer.from(['Muestras año 2026', ...rowsOf(samples, ';')].join('\r\n'), 'latin1'),
  'tsv in UTF-16 big-endian': (samples) =>
    Buffer.from(
      `\uFEFF${[headerOf(samples, '\t'), ...rowsOf(samples, '\t')].join('\r\n')}`,
      'utf16le',
    ).swap16(),
  'numpy savetxt': (samples) => utf8(rowsOf(samples, ' ', (x) => x.toExponential(18)).join('\n')),
  'python lists': (samples) =>
    utf8(`# made by hand\nsamples = [\n${pairsOf(samples, list).join(',  # one\n')},\n]\n`),
  'python tuples': (samples) => utf8(list(pairsOf(samples, (p) => `(${p.join(', ')})`))),
  'numpy arrays': (samples) => utf8(list(pairsOf(samples, (p) => `array(${list(p)}, dtype=int64)`))),
  'sage polynomials': (samples) =>
    utf8(list(pairsOf(samples, (p) => polynomialText(p, 'code').replaceAll('x', 'xbar')))),
  'pari vectors': (samples) => utf8(`${list(samples.map(({ a, b }) => list([list(a), list(b)])))};`),
};
