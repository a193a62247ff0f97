import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { scratchFolder } from '../test/support/command';
import { button, expect, field, headline, test, verdict } from './fixtures';

test.use({ serviceWorkers: 'allow' });

/** A plain static host with a copy of the site under a sub-path. */
async function hostUnderSubPath() {
  const root = scratchFolder();
  const folder = join(root, 'course/plwe');
  cpSync('dist/site', folder, { recursive: true });
  const server = createServer(sirv(root, { dev: true })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => {
    server.close();
    server.closeAllConnections();
    rmSync(root, { recursive: true, force: true });
  };
  return { url: `http://127.0.0.1:${server.address().port}/course/plwe/`, folder, stop };
}

const cached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);

test('the site works from a sub-path, and after one visit with the host gone', async ({ page }) => {
  const { url, stop } = await hostUnderSubPath();
  await page.goto(`${url}#sigma=0.7&samples=4`);
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'plwe');
  await cached(page);
  stop();

  await page.reload();
  await field(page, 'Samples M').fill('5');
  await expect(page.locator('.playback')).toContainText('sample 5 of 5');
  await expect(page.locator('.marks').first()).toBeVisible();
  await page.goto(`${url}#view=paper`);
  await expect(page.locator('.claim').first()).toBeVisible();
  await page.goto(`${url}#view=learn&lesson=2&step=3`);
  await button(page, '31').click();
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'plwe');
});

test('a new release is picked up without losing the link', async ({ page }) => {
  const { url, folder, stop } = await hostUnderSubPath();
  await page.goto(`${url}#sigma=0.7&samples=11`);
  await cached(page);
  const rewrite = (name, from, to) =>
    writeFileSync(join(folder, name), readFileSync(join(folder, name), 'utf8').replace(from, to));
  rewrite('index.html', '<body>', '<body data-release="next">');
  rewrite('sw.js', /(url:"index\.html",revision:")\w+/, '$1next');

  await page.reload();
  await expect(page.locator('body')).toHaveAttribute('data-release', 'next');
  await expect(headline(page)).toContainText('With 11 samples');
  stop();
});
