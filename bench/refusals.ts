/** How long the command line takes to refuse input past each limit, start-up included. */
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { EXCESSIVE_FILES, EXCESSIVE_LINKS } from '../test/support/excess';
import { against, heading, requireSame, row, time } from './table';
import { median, timed } from './timing';

const FILE = 'node_modules/.cache/bench/excess';

async function refusalSeconds(name: string, ...args: string[]): Promise<[string, number]> {
  const refuse = (): void =>
    requireSame(
      name,
      spawnSync(process.execPath, ['--max-old-space-size=256', 'dist/cli/main.js', 'report', ...args]).status,
      2,
    );
  return [name, median([await timed(refuse), await timed(refuse), await timed(refuse)])];
}

export async function benchRefusals(): Promise<void> {
  heading('Refusals, with a 256 MB heap', ['input', 'median', 'slowest', 'target']);
  const [links, files]: [string, number][][] = [[], []];
  for (const [name, link] of EXCESSIVE_LINKS) links.push(await refusalSeconds(name, link));
  for (const [name, content] of EXCESSIVE_FILES) {
    writeFileSync(FILE, content());
    files.push(await refusalSeconds(name, 'trials=0', '--samples', FILE));
  }
  rmSync(FILE);
  for (const [kind, results] of [
    ['links', links],
    ['files', files],
  ] as const) {
    const [[name, slowest]] = results.toSorted((x, y) => y[1] - x[1]);
    row(
      `${results.length} ${kind}`,
      time(median(results.map(([, seconds]) => seconds))),
      `${time(slowest)} (${name})`,
      against('1 s', slowest < 1),
    );
  }
}
