/** `npm run bench` runs every part; `npm run bench -- scan browser` runs the named ones. */
import { availableParallelism, cpus } from 'node:os';
import { benchAttacks } from './attacks';
import { benchBrowser } from './browser';
import { benchGrowth } from './growth';
import { benchRefusals } from './refusals';
import { benchScan } from './scan';

const PARTS = {
  attacks: benchAttacks,
  scan: benchScan,
  growth: benchGrowth,
  refusals: benchRefusals,
  browser: benchBrowser,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`expected one of ${Object.keys(PARTS).join(', ')}, got ${unknown}`);

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const [name, part] of Object.entries(PARTS))
  if (named.length === 0 || named.includes(name)) await part();
