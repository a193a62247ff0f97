/** The programs that the product is measured against. Each is null where it is missing. */
import { execFileSync } from 'node:child_process';
import { onPath } from '../scripts/chromium.js';
import type { Pairs } from '../src/plwe/pairs';
import { lazy } from '../src/support/memo';

export interface PeerResult {
  lines: string[];
  seconds: number;
  megabytes: number;
}

const BINARY = 'node_modules/.cache/bench/printed-loops';

/** The last line of a peer's output is its seconds and its peak kilobytes. */
function resultOf(output: string): PeerResult {
  const lines = output
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line.trim());
  const [seconds, kilobytes] = (lines.pop() ?? '').split(' ').map(Number);
  return { lines, seconds, megabytes: kilobytes / 1024 };
}

const compiled = lazy(() => {
  const compiler = onPath('cc', 'gcc', 'clang');
  if (compiler)
    execFileSync(compiler, ['-O3', '-march=native', 'bench/printed-loops.c', '-o', BINARY, '-lm']);
  return compiler !== undefined;
});

export function cLoop(
  attack: string,
  q: number,
  trials: Pairs[],
  table: ArrayLike<number> = [],
): PeerResult | null {
  if (!compiled()) return null;
  const pairs = trials.flatMap(({ u, v }) => Array.from(u, (value, i) => `${value} ${v[i]}`));
  const input = [q, trials[0].count, trials.length, table.length, ...Array.from(table), ...pairs].join('\n');
  return resultOf(execFileSync(BINARY, [attack], { input, encoding: 'utf8' }));
}

/** The script must leave its time in the variable `seconds`. */
export function gp(script: string): PeerResult | null {
  if (!onPath('gp')) return null;
  const peak =
    'iferr([eval(strsplit(t[2], "k")[1]) | t <- [strsplit(s, ":") | s <- readstr("/proc/self/status")], t[1] == "VmHWM"][1], e, 0)';
  const input = `${script}\nprintf("%.6f %d\\n", seconds, ${peak});\n`;
  return resultOf(
    execFileSync('gp', ['-q', '-f', '-s', '256M'], { input, encoding: 'utf8', maxBuffer: 1e8 }),
  );
}
