#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { REPORT_SECONDS } from '../experiment/work';
import { parseCount } from '../formats/fields';
import { InputError, Unavailable } from '../support/problems';
import { quoted } from '../support/words';
import { reportOn } from './report';
import { addressOf, DEFAULT_PORT, serve } from './serve';
import { createThreadPool } from './threads';

const HELP = `PLWE Explorer: root-based attacks on Polynomial Learning With Errors.

Usage:
  plwe-explorer [--port N]          Serve the site on this computer.
  plwe-explorer report '<link>'     Print the report of a link or fragment as JSON.

Options:
  --port N          The port to try first (${DEFAULT_PORT}). A free one is taken if it is busy.
  --samples FILE    report: attack the samples in a JSON, CSV or Python file; - is standard input.
  --workers N       report: the number of threads. It never changes the result.
  --max-seconds N   report: leave out a part estimated to take longer (${REPORT_SECONDS}).
  -h, --help        Show this help.
  -v, --version     Show the version.

Example:
  plwe-explorer report '#f=x^256+3328&q=3329&a=3328&sigma=8&attack=small-values&samples=20'
`;

const OPTIONS = {
  port: { type: 'string' },
  samples: { type: 'string' },
  workers: { type: 'string' },
  'max-seconds': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function countOption(name: string, text: string | undefined, low: number, high: number): number | undefined {
  if (text !== undefined && !/^\d+$/.test(text))
    throw new InputError(`--${name} takes a whole number, not ${quoted(text)}.`);
  return text === undefined ? undefined : parseCount(`--${name}`, low, high)(text);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command = 'serve', link, ...extra] = positionals;
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${version}\n`);
  } else if (command === 'serve' && link === undefined) {
    if (values.samples !== undefined) throw new InputError('--samples goes with the report command.');
    const port = countOption('port', values.port ?? process.env.PORT, 0, 65_535) ?? DEFAULT_PORT;
    const server = await serve(fileURLToPath(new URL('../site', import.meta.url)), port);
    process.stdout.write(`PLWE Explorer is running at ${addressOf(server)}\nPress Ctrl+C to stop.\n`);
  } else if (command === 'report') {
    if ((link === undefined && values.samples === undefined) || extra.length > 0) {
      throw new InputError("report takes one link, in quotes: plwe-explorer report '#q=4099&sigma=0.7'");
    }
    const maxSeconds = countOption('max-seconds', values['max-seconds'], 1, 1e9);
    const pool = createThreadPool(countOption('workers', values.workers, 1, 64));
    try {
      process.stdout.write(
        `${JSON.stringify(await reportOn(pool, link ?? '', values.samples, maxSeconds), null, 2)}\n`,
      );
    } finally {
      pool.close();
    }
  } else {
    throw new InputError(`Unknown command ${quoted(positionals.join(' '))}. See plwe-explorer --help.`);
  }
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', () => process.exit());

main().catch((error: NodeJS.ErrnoException) => {
  const isUsage = error.code?.startsWith('ERR_PARSE_ARGS') ?? false;
  const message = isUsage ? `${error.message.split(/\.\s/)[0]}. See plwe-explorer --help.` : error.message;
  process.stderr.write(`plwe-explorer: ${message}\n`);
  process.exitCode = isUsage || error instanceof InputError || error instanceof Unavailable ? 2 : 1;
});
