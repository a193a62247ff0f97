import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { startServer } from '../test/support/command';

/** Every test runs on the built site, served by the product's own server, and fails on a page error or a request to another host. */
export const test = base.extend({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const { url, stop } = await startServer();
      await provide(url);
      stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, provide) => provide(site),
  async page({ page, context }, provide) {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    context.on('request', (request) => {
      if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url())) problems.push(request.url());
    });
    await provide(page);
    expect(problems).toEqual([]);
  },
});

export { expect };

export const headline = (page) => page.getByRole('status');
export const panel = (page, name) => page.locator(`.panel-${name}`);
export const verdict = (page) => page.locator('[aria-busy="false"] [data-verdict]');
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const field = (scope, label) => scope.getByLabel(label, { exact: true });

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
  return readFileSync(await download.path());
}
