import { readFileSync } from 'node:fs';
import { once } from 'node:events';
import { get } from 'node:http';
import { describe, expect, it } from 'vitest';
import references from './reference/samples.json';
import { command, report, scratchFile, startServer } from './support/command';
import { FILE_FORMS } from './support/files';

const linkOf = (fields) =>
  Object.entries(fields)
    .map((pair) => pair.join('='))
    .join('&');

describe('report', () => {
  it('keeps the contract’s fields', () => {
    expect(report('https://example.org/#v=1&sigma=0.7&samples=350&trials=200&colour=red')).toMatchObject({
      version: 1,
      ring: {
        degree: 23,
        q: 4099,
        coefficients: expect.arrayContaining([2017]),
        factors: [{ n: 3, a: 2018, order: 6 }],
      },
      analysis: {
        n: 3,
        a: 2018,
        setSize: 61,
        sigmaBar: expect.closeTo(3158.04),
        ratioCurve: expect.closeTo(0.500005, 6),
        paperSetSize: 3010,
        paperPosterior: expect.closeTo(0.8605, 4),
        inSet: expect.closeTo(0.9865, 4),
        inInterval: expect.closeTo(0.50009, 5),
        bitsPerSample: expect.closeTo(6.743, 3),
      },
      run: { verdict: 'not-plwe', guess: null, truth: expect.any(Number), residue: null, oracleCalls: null },
      success: {
        predicted: { plwe: expect.closeTo(0.0086, 3), uniform: 1 },
        measured: { uniform: 1, trials: 200 },
      },
      notes: expect.arrayContaining([
        expect.stringContaining('“colour”'),
        expect.stringContaining('simulation'),
      ]),
    });
  });

  it.each([
    'sigma=2&samples=6&trials=3000',
    'f=x^1024+2^31-2&q=2^31-1&attack=small-values&samples=30&trials=0',
  ])('does not depend on the number of workers, for %s', (link) => {
    expect(report(link, '--workers', '3')).toEqual(report(link, '--workers', '1'));
  });

  it.each([
    ['f=x^761-x-1&q=4591', /no irreducible factor/],
    ['f=x^8+2^50-28&q=2^50-27&attack=small-values&samples=80', /The run would take about \d+ (hours|days)/],
    ['f=x^8+2^31-2&q=2^31-1&attack=best-guess', /steps here/],
    ['f=x^16+4132&q=4133&n=4&route=rejection&trials=0', /The run would take/],
  ])('gives the ring and a reason where it cannot run %s', (link, reason) => {
    expect(report(link)).toMatchObject({
      ring: { q: expect.any(Number) },
      run: null,
      notes: expect.arrayContaining([expect.stringMatching(reason)]),
    });
  });

  it.each(references)(
    'attacks PARI’s samples from a file, with $link.attack',
    ({ link, plwe, trace, samples }) => {
      const { run } = report(
        linkOf({ ...link, trials: 0 }),
        '--samples',
        scratchFile('samples.csv', FILE_FORMS['tsv in UTF-16 big-endian'](samples)),
      );
      expect(run).toMatchObject({
        verdict: plwe ? 'plwe' : 'not-plwe',
        guess: trace,
        truth: null,
        samples: samples.length,
      });
    },
  );

  it('takes the ring from a file on standard input, and refuses another', () => {
    const input = JSON.stringify({ f: 'x^2 + 16', q: 17, samples: [{ a: [1, 2], b: [3, 4] }] });
    expect(
      JSON.parse(command(['report', 'sigma=0.5', '--samples', '-'], { input }).stdout).ring.coefficients,
    ).toEqual([16, 0, 1]);
    expect(command(['report', 'f=x^2+16&q=19', '--samples', '-'], { input }).stderr).toContain(
      'The file is for q = 17',
    );
  });

  it.each([
    [['report', 'q=4097'], /q: .*not prime.*4093 and 4099/],
    [['report', 'f=2x^4+1'], /f: f must be monic/],
    [['report', 'a=5'], /a: .*no irreducible factor/],
    [['report', 'v=2'], /version/],
    [['report', 'hello'], /not a link/],
    [['report', 'q=17', '--samples', 'missing.csv'], /no such file/],
    [['report'], /one link/],
    [['--colour'], /--colour/],
    [['--port', 'http'], /--port takes/],
    [['dance'], /Unknown command/],
  ])('exits with 2 and one line for %j', (args, message) => {
    const { status, stdout, stderr } = command(args);
    expect([status, stdout, stderr.trimEnd().split('\n').length]).toEqual([2, '', 1]);
    expect(stderr).toMatch(message);
  });
});

describe('the server', () => {
  async function statusOf(url, path) {
    const [response] = await once(get(url, { path }), 'response');
    response.resume();
    return response.statusCode;
  }

  it('takes a free port when its own is busy', async () => {
    const first = await startServer();
    const second = await startServer(new URL(first.url).port);
    try {
      expect(second.url).not.toBe(first.url);
      expect(await (await fetch(second.url)).text()).toBe(readFileSync('dist/site/index.html', 'utf8'));
    } finally {
      first.stop();
      second.stop();
    }
  });

  it('serves nothing outside the built site', async () => {
    const { url, stop } = await startServer();
    const paths = [
      '/../cli/main.js',
      '/../../package.json',
      '/%2e%2e/%2e%2e/package.json',
      '/..%2f..%2fpackage.json',
      '/..%5c..%5cpackage.json',
      '/assets/../../cli/main.js',
      '/%00',
      '/%',
      '/__proto__',
      '/constructor',
    ];
    try {
      for (const path of paths) expect(await statusOf(url, path), path).toBe(404);
      expect(await statusOf(url, '/icon.svg')).toBe(200);
    } finally {
      stop();
    }
  });
});
