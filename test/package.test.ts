import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { version } from '../package.json';
import { command, scratchFolder, startServer } from './support/command';

const root = scratchFolder();
const source = join(root, 'source');
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

// A copy, so that packing does not rebuild the site under the other tests.
beforeAll(() => {
  const isSource = (path) => !['node_modules', 'dist', '.git', 'test-results'].includes(basename(path));
  cpSync(resolve('.'), source, { recursive: true, filter: isSource });
  run(source, 'git', 'init', '-q');
  run(source, 'git', 'add', '.');
  run(
    source,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'Copy',
  );
});
afterAll(() => rmSync(root, { recursive: true }));

function packed() {
  symlinkSync(resolve('node_modules'), join(source, 'node_modules'));
  run(source, 'npm', 'pack', '--pack-destination', root);
  return join(
    root,
    readdirSync(root).find((name) => name.endsWith('.tgz')),
  );
}

it.each([
  ['a git URL', () => `git+file://${source}`, false],
  ['a git URL, globally', () => `git+file://${source}`, true],
  ['npm pack', packed, false],
])(
  'serves and reports from outside the checkout, when installed from %s',
  { timeout: 900_000 },
  async (_, specifier, globally) => {
    const home = scratchFolder();
    writeFileSync(join(home, 'package.json'), '{}');
    run(
      home,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      ...(globally ? ['--global', '--prefix', home] : []),
      specifier(),
    );
    const bin = join(home, globally ? 'bin' : 'node_modules/.bin', 'plwe-explorer');
    const program = realpathSync(bin);
    expect(run(home, bin, '--version')).toBe(`${version}\n`);
    expect(run(home, bin, '--help')).toContain('plwe-explorer report');
    expect(JSON.parse(command(['report', '#sigma=0.7&samples=3'], { program }).stdout).run.verdict).toBe(
      'plwe',
    );

    const { url, stop } = await startServer(0, program);
    try {
      const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text());
      expect((await fetch(new URL(script, url))).headers.get('content-type')).toContain('javascript');
    } finally {
      stop();
      rmSync(home, { recursive: true });
    }
  },
);
