// Installs what is lacking: always the npm packages, and `browser` and `gp` when they are named.
// It is plain JavaScript with no imports from npm, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { findChromium, onPath } from './chromium.js';

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : null);

/** Output goes to standard error, since `npm pack` owns standard output. */
function run(command, args, timeout) {
  const options = { stdio: ['ignore', 2, 2], shell: process.platform === 'win32', timeout };
  return (
    spawnSync(command, args, { ...options, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
      .status === 0
  );
}

function debianInstall(name) {
  if (process.getuid?.() !== 0 || !onPath('apt-get')) return false;
  return (
    run('apt-get', ['update', '-qq']) &&
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', name])
  );
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

// While npm prepares a git dependency for a global install, it links its temporary clone into the global
// folder, then unpacks the package through that link and deletes the clone. A real folder there survives.
const globalCopy = join(process.env.npm_config_global_prefix ?? '', 'lib/node_modules/plwe-explorer');
const isTemporaryClone = basename(process.cwd()).startsWith('git-clone');
if (isTemporaryClone && existsSync(globalCopy) && realpathSync(globalCopy) === process.cwd()) {
  unlinkSync(globalCopy);
  mkdirSync(globalCopy);
}

const locked = readJson('package-lock.json').packages;
const isCurrent = (name) =>
  readJson(`node_modules/${name}/package.json`)?.version === locked[`node_modules/${name}`]?.version;
if (!Object.keys(readJson('package.json').devDependencies).every(isCurrent)) {
  // The flags undo what a global or production install of this package would pass down.
  const flags = [
    '--include=dev',
    '--ignore-scripts',
    '--no-global',
    '--location=project',
    '--no-dry-run',
    '--no-audit',
    '--no-fund',
  ];
  if (!run('npm', ['ci', ...flags])) fail('Could not install the npm packages.');
}

if (process.argv.includes('browser') && !findChromium()) {
  const { chromium } = await import('@playwright/test');
  const found =
    existsSync(chromium.executablePath()) ||
    run('npx', ['playwright', 'install', 'chromium'], 240_000) ||
    debianInstall('chromium');
  if (!found) fail('No Chromium was found or could be installed. Install one, or set CHROMIUM_PATH.');
}

if (process.argv.includes('gp') && !onPath('gp', 'gp.exe') && !debianInstall('pari-gp')) {
  console.error('PARI/GP is not installed, so what needs it is skipped.');
}
