import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { presetFields } from '../../experiment/presets';
import { runAttack } from '../../experiment/run';
import { exportScript } from '../exports';
import { resolveFields } from '../fields';

const INTERPRETERS = {
  gp: (script) => spawnSync('gp', ['-q', '-f', '-s', '1G'], { input: script, encoding: 'utf8' }),
  sage(script) {
    const path = join(mkdtempSync(join(tmpdir(), 'plwe-')), 'check.sage');
    writeFileSync(path, script);
    return spawnSync('sage', [path], { encoding: 'utf8' });
  },
};

// Sage is a gigabyte to install, so its scripts are run on request: SAGE=1 npm test.
const available = { gp: spawnSync('gp', ['--version']).error === undefined, sage: process.env.SAGE === '1' };

describe.each(['gp', 'sage'])('an exported %s script', (format) => {
  function output(id, changes, tamper = (run) => run) {
    const resolved = resolveFields(presetFields(id, changes));
    const run = runAttack(resolved.settings, null);
    const { stdout, stderr } = INTERPRETERS[format](exportScript(resolved, null, tamper(run), format, true));
    expect(stderr).toBe('');
    return { stdout, run };
  }

  it.runIf(available[format]).each([
    ['trace-1', {}],
    ['trace-1', { source: 'uniform' }],
    ['trace-2', { samples: '3' }],
    ['trace-1', { attack: 'extended-small-set', samples: '40' }],
    ['trace-1', { attack: 'full-residue', sigma: '0.6' }],
    ['trace-1', { attack: 'chi-square', samples: '30' }],
    ['trace-1', { attack: 'likelihood', route: 'pairing', samples: '6', truncate: 'projection' }],
    ['unbounded-1', { attack: 'small-values', sigma: '8', samples: '20' }],
    [
      'unbounded-1',
      { attack: 'extended-small-values', sigma: '8', samples: '60', batch: '20', threshold: 'tuned' },
    ],
    ['unbounded-1', { attack: 'best-guess', sigma: '20', samples: '40' }],
    ['toy', { attack: 'unbounded-small-values', samples: '150' }],
    ['toy', { attack: 'likelihood', noise: 'binomial', samples: '9' }],
    ['elos-2', {}],
  ])('agrees with the explorer on %s with %o', (id, changes) => {
    const { stdout, run } = output(id, changes);
    expect(stdout).toContain(`verdict: ${run.verdict}\n`);
    expect(stdout).toContain('agrees with the explorer: yes');
    expect(/true Tr\(s\(alpha\)\): (\d+)/.exec(stdout)?.[1]).toBe(run.truth?.toString());
  });

  it.runIf(available[format])('disagrees with a wrong result', () => {
    expect(output('trace-1', {}, (run) => ({ ...run, guess: run.guess + 1 })).stdout).toContain(
      'agrees with the explorer: no',
    );
  });

  it.runIf(available[format])('tests only the guess when the search is too long', () => {
    expect(output('elos-1', {}).stdout).toContain('40 of 40 residuals');
  });
});
