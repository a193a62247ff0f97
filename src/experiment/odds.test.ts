import { describe, expect, it } from 'vitest';
import analyses from '../../test/reference/analysis.json';
import successes from '../../test/reference/success.json';
import { preset, settingsOf, standardErrors } from '../../test/support/instances';
import { overall, saysPlwe } from '../attacks/attack';
import { chancesOf, sieveOdds } from '../attacks/sieving';
import { ATTACK_IDS } from '../attacks/table';
import { range } from '../support/ranges';
import { analyse, boundFor, predict } from './analysis';
import { bestSettings } from './best-settings';
import { overviewOf } from './overview';
import { runAttack } from './run';
import { modelFor } from './settings';
import { addTallies, measurementAt, runTrials } from './trials';

const measured = (settings, trials) => measurementAt(runTrials(settings, [settings.samples], 0, trials), 0);
const titled = (rows) =>
  rows.map((row) => [
    `${row.link.attack ?? ''} q=${row.link.q} a=${row.link.a} σ=${row.link.sigma} M=${row.link.samples ?? 20} ${row.link.truncate ?? ''}`,
    row,
  ]);
const gap = (x, y) => Math.max(Math.abs(x.plwe - y.plwe), Math.abs(x.uniform - y.uniform));

describe('the analysis', () => {
  it.each(titled(analyses))('matches NumPy to 1e-9 on %s', (_, { link, ...expected }) => {
    const found = analyse(settingsOf(link));
    for (const [key, value] of Object.entries(expected))
      expect(Math.abs(found[key] - value), key).toBeLessThan(1e-9);
  });

  it('gives the paper’s figures from the general formulas', () => {
    const figures = ['trace-1', 'trace-2'].flatMap((id) => [
      analyse(preset(id)).paperSetSize,
      ...[350, 500].map((samples) => Number(analyse(preset(id, { samples })).paperPosterior.toFixed(3))),
    ]);
    expect(figures).toEqual([3010, 0.861, 0.998, 3471, 0.629, 0.993]);
    expect(['unbounded-1', 'unbounded-2'].map((id) => analyse(preset(id)).ratioCurve.toFixed(7))).toEqual([
      '0.5983462',
      '0.6377288',
    ]);
  });

  it('gives no bound where a hypothesis fails', () => {
    const failing = [
      preset('trace-1', { sigma: 1 }),
      preset('trace-1', { attack: 'small-values' }),
      preset('ml-kem', { truncate: 'projection' }),
      preset('trace-1', { route: 'pairing' }),
    ];
    expect(failing.map((settings) => boundFor(settings).overall)).toEqual([null, null, null, null]);
    const { plwe, uniform } = boundFor(
      preset('unbounded-1', { sigma: 8, attack: 'small-values', samples: 20 }),
    );
    expect(plwe).toBeCloseTo(0.9545 ** 20, 5);
    expect(uniform).toBeCloseTo(1 - 3329 * (1665 / 3329) ** 20, 12);
  });
});

describe('measured and predicted success', () => {
  it.each(titled(successes))(
    'agree with NumPy and with each other on %s',
    (_, { link, trials, plwe, uniform }) => {
      const settings = settingsOf(link);
      const found = measured(settings, 10_000);
      expect(standardErrors(found.plwe, 10_000, plwe, trials)).toBeLessThan(3.3);
      expect(standardErrors(found.uniform, 10_000, uniform, trials)).toBeLessThan(3.3);
      expect(gap(predict(settings), found)).toBeLessThan(0.03);
    },
  );

  it.each(titled(analyses))('agree within 0.03 for six attacks on %s', (_, { link }) => {
    for (const attack of ATTACK_IDS.slice(0, 6)) {
      const settings = settingsOf({ ...link, attack });
      expect(gap(predict(settings), measured(settings, 10_000)), attack).toBeLessThan(0.03);
    }
  });

  it.each([
    ['trace-1', { attack: 'likelihood', samples: 2 }],
    ['trace-1', { attack: 'likelihood', samples: 3 }],
    ['appendix', { samples: 3 }],
    ['trace-1', { attack: 'small-values', samples: 12 }],
    ['trace-1', { attack: 'extended-small-values', samples: 48, batch: 12 }],
    ['trace-2', { attack: 'small-values', samples: 12 }],
    ['unbounded-1', { attack: 'best-guess', sigma: 30, samples: 30 }],
    ['unbounded-1', { attack: 'likelihood', samples: 200 }],
    ['unbounded-1', { attack: 'likelihood', sigma: 25, samples: 12 }],
    ['trace-1', { attack: 'full-residue', samples: 2 }],
    ['trace-2', { attack: 'extended-small-set', threshold: 'tuned', samples: 20 }],
    ['toy', { attack: 'unbounded-small-values', samples: 200 }],
    ['trace-2', { route: 'pairing', truncate: 'projection', samples: 9 }],
  ])('agree within 0.03 on %s with %o', (id, changes) => {
    expect(gap(predict(preset(id, changes)), measured(preset(id, changes), 4000))).toBeLessThan(0.03);
  });

  it.each([
    ['trace-1', { samples: 20 }],
    ['trace-2', { samples: 40 }],
    ['unbounded-1', { sigma: 35, samples: 70 }],
    ['unbounded-1', { sigma: 45, samples: 200 }],
  ])('agree within 0.06 overall for chi-square on %s with %o', (id, changes) => {
    const settings = preset(id, { ...changes, attack: 'chi-square' });
    expect(Math.abs(overall(predict(settings)) - measured(settings, 1000).overall)).toBeLessThan(0.06);
  });

  it.each([
    ['trace-2', { samples: 6 }],
    ['trace-1', { samples: 30, truncate: 'coefficients' }],
    ['whole-secret', { n: 2, a: 733, samples: 5, sigma: 0.6 }],
    ['toy', { f: 'x^8 + 66', q: 67, n: 2, a: 66, route: 'pairing', samples: 6, truncate: 'projection' }],
    ['toy', { f: 'x^8 + 66', q: 67, n: 2, a: 66, route: 'rejection', attack: 'likelihood', samples: 3 }],
  ])('are the same on real ring samples as from the exact law, on %s with %o', (id, changes) => {
    const settings = preset(id, changes);
    const fromLaw = measured(settings, 6000);
    for (const source of ['plwe', 'uniform']) {
      const right = range(2500).filter(
        (seed) => saysPlwe(runAttack({ ...settings, source, seed }, null).verdict) === (source === 'plwe'),
      );
      expect(standardErrors(right.length / 2500, 2500, fromLaw[source], 6000)).toBeLessThan(3.3);
    }
  });

  it('need mirror pairs on a comb, where independent guesses would mispredict', () => {
    const settings = preset('trace-1', { attack: 'small-values', samples: 12 });
    const { mirrorPasses: _paired, ...independent } = chancesOf(modelFor(settings), 'interval');
    expect(sieveOdds(independent, 12).plwe - measured(settings, 4000).plwe).toBeGreaterThan(0.1);
  });

  it('do not depend on how the trials are split', () => {
    const part = (from, to) => runTrials(preset('trace-2'), [4, 6], from, to);
    expect(addTallies(part(0, 123), part(123, 500))).toEqual(part(0, 500));
  });
});

describe('the added attacks', () => {
  it.each([
    ['trace-1', { samples: 2, batch: 2 }],
    ['trace-2', { samples: 5 }],
    ['unbounded-1', { sigma: 25, samples: 20, batch: 10 }],
    ['unbounded-1', { samples: 150, batch: 12 }],
  ])('never beat likelihood on the same pairs, on %s with %o', (id, changes) => {
    const success = (attack) =>
      measured(preset(id, { ...changes, attack, threshold: 'tuned' }), 1000).overall;
    const best = success('likelihood');
    for (const attack of ATTACK_IDS.filter((other) => other !== 'full-residue'))
      expect(success(attack), attack).toBeLessThan(best + 0.02);
  });

  it('keep chi-square’s false alarms to 1%, from few samples to many', () => {
    const sizes = [4, 6, 10, 20, 50, 128, 129, 300];
    const { uniform } = runTrials(
      preset('toy', { f: 'x^4 + 408', q: 409, attack: 'chi-square' }),
      sizes,
      0,
      10_000,
    );
    expect(Math.min(...uniform)).toBeGreaterThan(10_000 - 100 - 3 * 10);
    expect(uniform.at(-1)).toBeLessThan(10_000 - 40);
  });

  it('tune T to the best of all thresholds', () => {
    const settings = preset('trace-2', { attack: 'extended-small-set', samples: 100 });
    expect(overall(predict({ ...settings, threshold: 'tuned' }))).toBeGreaterThan(0.99);
    expect(overall(predict(settings))).toBeLessThan(0.6);
  });

  it.each(['ml-kem', 'unbounded-3', 'unbounded-4'])(
    'all measure ½ on %s, and the headline says why',
    (id) => {
      for (const attack of ATTACK_IDS) {
        const settings = preset(id, { attack, samples: 20 });
        expect(Math.abs(measured(settings, 1500).overall - 0.5), attack).toBeLessThan(0.015);
        expect(overviewOf(settings).headline.detail).toContain('exactly as likely on every residue');
      }
    },
  );
});

describe('best settings', () => {
  it.each(['trace-1', 'trace-2', 'unbounded-1', 'elos-2'])(
    'reach 99%% on %s, and no attack does with fewer samples',
    (id) => {
      const { success, ...plan } = bestSettings(preset(id));
      expect(success).toBeGreaterThanOrEqual(0.99);
      expect(measured({ ...preset(id), ...plan }, 2000).overall).toBeGreaterThan(0.983);
      for (const attack of ATTACK_IDS)
        expect(overall(predict(preset(id, { attack, samples: plan.samples - 1 }))), attack).toBeLessThan(
          0.99,
        );
    },
  );

  it('are none where nothing leaks', () => {
    expect(bestSettings(preset('ml-kem'))).toBeNull();
  });
});
