/** The built site in Chromium. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser, type Page } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../scripts/chromium.js';
import { addressOf, serve } from '../src/cli/serve';
import { presetFields, PRESETS } from '../src/experiment/presets';
import { formatLink, type Fields } from '../src/formats/link';
import { sum } from '../src/support/ranges';
import { figure } from '../src/support/words';
import { measureCurve, slide, watchFirstHeadline } from './in-page';
import { against, heading, memory, row, time } from './table';
import { percentile, timed } from './timing';

const SLIDERS = ['Slide the noise', 'Slide the samples'];
const ms = (milliseconds: number): string => time(milliseconds / 1000);

interface Stage {
  browser: Browser;
  site: string;
}

async function withPage<T>(
  { browser, site }: Stage,
  fields: Fields,
  work: (page: Page) => Promise<T>,
  chart?: string,
): Promise<T> {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
  });
  const page = await context.newPage();
  await page.goto(site + formatLink(fields, { chart }));
  await page.locator('.panel-sample').waitFor();
  await page.waitForTimeout(1500);
  try {
    return await work(page);
  } finally {
    await context.close();
  }
}

async function firstVisit({ browser, site }: Stage): Promise<void> {
  const page = await browser.newPage();
  const requests: { path: string; at: number }[] = [];
  page
    .context()
    .on('requestfinished', (request) =>
      requests.push({ path: new URL(request.url()).pathname, at: request.timing().startTime }),
    );
  await page.addInitScript(watchFirstHeadline);
  await page.goto(site);
  await page.locator('.marks').first().waitFor();
  const headlineAt = await page.evaluate(
    () => performance.timeOrigin + performance.getEntriesByName('headline')[0].startTime,
  );
  const scripts = new Set(
    requests.filter(({ path, at }) => path.endsWith('.js') && at <= headlineAt).map(({ path }) => path),
  );
  if (![...scripts].some((path) => path.includes('worker')))
    throw new Error('expected the worker among the first scripts');
  const kilobytes = sum([...scripts].map((path) => gzipSync(readFileSync(`dist/site${path}`)).length)) / 1000;
  row(
    'Gzipped JavaScript before the first headline, worker included',
    `${figure(kilobytes)} kB`,
    against('250 kB', kilobytes <= 250),
  );
  await page.close();
}

async function sliders(stage: Stage): Promise<void> {
  for (const { name, fields } of PRESETS.filter(({ group }) => group.includes('paper'))) {
    const runs = await withPage(stage, fields, async (page) => [
      await page.evaluate(slide, { label: SLIDERS[0], moves: 30, pause: 30, span: 12 }),
      await page.evaluate(slide, { label: SLIDERS[1], moves: 30, pause: 30, span: 12 }),
    ]);
    const slowest = percentile(
      runs.flatMap(({ latencies }) => latencies),
      0.95,
    );
    const longest = Math.max(...runs.map(({ longestTask }) => longestTask));
    row(
      `${name}: moving σ and M`,
      `95% within ${ms(slowest)}; ${longest > 0 ? `longest task ${ms(longest)}` : 'no task over 50 ms'}`,
      against('100 ms, 50 ms', slowest <= 100 && longest <= 50),
    );
  }
}

async function curves(stage: Stage): Promise<void> {
  for (const [chart, axis] of [
    ['samples', 'M'],
    ['sigma', 'σ'],
  ]) {
    for (const attack of ['small-set', 'small-values']) {
      const results = [];
      for (const id of ['trace-1', 'trace-2'] as const) {
        results.push(
          await withPage(
            stage,
            presetFields(id, { attack, trials: '0' }),
            (page) => page.evaluate(measureCurve),
            chart,
          ),
        );
      }
      const [first, all] = [
        Math.max(...results.map((result) => result.first)),
        Math.max(...results.map((result) => result.all)),
      ];
      row(
        `Measured curve against ${axis}, ${attack}, the slower trace preset`,
        `first points ${ms(first)}, all ${ms(all)}`,
        against('200 ms, 2 s', first <= 200 && all <= 2000),
      );
    }
  }
}

/** The resident megabytes of the page's process, which holds its workers too. Linux only. */
async function rendererPeak(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peakOf = (id: number): number =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024;
  return process.platform === 'linux'
    ? Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => peakOf(id)))
    : NaN;
}

async function appendix({ browser, site }: Stage): Promise<void> {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const seconds = await timed(async () => {
    await page.goto(site + formatLink(presetFields('appendix')));
    await page.getByText('The attack is right.').waitFor();
  });
  const peak = await rendererPeak(browser);
  row(
    'Appendix ring, from opening the link to the recovered trace',
    `${time(seconds)}, ${memory(peak)} in the whole tab`,
    against('5 s, 300 MB', seconds < 5 && peak < 300),
  );
  await page.close();
}

async function heap(stage: Stage): Promise<void> {
  const sizes = await withPage(stage, presetFields('trace-1'), async (page) => {
    const found: number[] = [];
    for (let round = 0; round < 5; round++) {
      for (const label of SLIDERS) await page.evaluate(slide, { label, moves: 50, pause: 10, span: 40 });
      await page.getByRole('button', { name: 'New draw' }).click();
      await page.waitForTimeout(1000);
      found.push(
        await page.evaluate(
          async () =>
            (await (performance as unknown as MemoryMeter).measureUserAgentSpecificMemory()).bytes / 2 ** 20,
        ),
      );
    }
    return found;
  });
  row(
    'Heap of page and workers after 100, 200, … 500 changes',
    `${sizes.map((size) => size.toFixed(1)).join(', ')} MB`,
    against('levels off', sizes[4] < 1.1 * sizes[2]),
  );
}

interface MemoryMeter {
  measureUserAgentSpecificMemory(): Promise<{ bytes: number }>;
}

export async function benchBrowser(): Promise<void> {
  const server = await serve('dist/site', 0);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [...CHROMIUM_FLAGS, '--enable-blink-features=ForceEagerMeasureMemory'],
  });
  heading(`In Chromium ${browser.version()}`, ['work', 'measured', 'target']);
  try {
    const stage = { browser, site: addressOf(server) };
    for (const part of [firstVisit, appendix, sliders, curves]) await part(stage);
    // Measuring memory across workers needs an isolated page.
    server.prependListener('request', (_, response) => {
      response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
      response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
    });
    await heap(stage);
  } finally {
    await browser.close();
    server.close();
  }
}
