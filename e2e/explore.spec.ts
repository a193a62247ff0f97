import { ATTACK_IDS } from '../src/attacks/table';
import { PRESETS } from '../src/experiment/presets';
import { report } from '../test/support/command';
import { button, expect, field, headline, panel, test, verdict } from './fixtures';

const ROOT = '#f=x^256+3328&q=3329&a=3328';

test('the page opens on trace instance 1, solved, with bound, prediction and measurement', async ({
  page,
}) => {
  await page.goto('/');
  await expect(headline(page)).toContainText('With 3 samples, the small set attack is right 97% of the time');
  await expect(verdict(page)).toContainText(`Tr(s(α)) = ${report('').run.truth}`);
  await expect(panel(page, 'attack')).toContainText('Simulated');
  await expect(page.locator('.odds-table .measured')).toContainText('1,000 trials');
  for (const kind of ['paper’s bound', 'predicted', 'measured']) {
    await expect(page.locator(`[data-series="${kind}, overall"] path`).first()).toHaveAttribute(
      'd',
      /^M\d.{100}/,
    );
  }
});

for (const attack of ATTACK_IDS) {
  test(`${attack} runs to the verdict that the command line gives, on both sources`, async ({ page }) => {
    const link = `#sigma=0.6&samples=12&batch=3&attack=${attack}&trials=20`;
    await page.goto(link);
    await expect(verdict(page)).toHaveAttribute('data-verdict', report(link).run.verdict);
    await page.getByRole('radio', { name: 'Uniform' }).check();
    await expect(page.locator('.verdict')).toContainText('no secret');
    await expect(verdict(page)).toHaveAttribute('data-verdict', report(`${link}&source=uniform`).run.verdict);
    await button(page, 'Step back').click();
    await expect(page.locator('.verdict')).toContainText('Still testing');
  });
}

test('every preset opens with its story, and every formula typesets', async ({ page }) => {
  await page.goto('/');
  for (const summary of await panel(page, 'sample')
    .waitFor()
    .then(() => page.getByText('The formula').all()))
    await summary.click();
  for (const { id, story } of PRESETS) {
    await field(page, 'Preset').selectOption(id);
    await expect(panel(page, 'ring')).toContainText(story);
    if (id !== 'sntrup') await expect(verdict(page)).toBeVisible();
    await expect(page.locator('main')).not.toContainText(/NaN|undefined|Infinity|ParseError|\\frac/);
  }
  await expect(headline(page)).toContainText('No root attack applies');
  await expect(page.getByRole('link', { name: 'lattice estimator' })).toBeVisible();
});

test('play, step and the scrubber walk through the samples', async ({ page }) => {
  await page.goto('/');
  await field(page, 'Scrub through the run').fill('0');
  await expect(page.locator('.funnel strong')).toHaveText('4,099');
  await button(page, 'Step forward').click();
  await expect(page.locator('.funnel strong')).toHaveText('61');
  await button(page, 'Play').click();
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'plwe');
  await expect(button(page, 'Play')).toBeVisible();
});

test('a shared link gives the same result in a new context', async ({ page, browser }) => {
  await page.goto('/');
  await field(page, 'Preset').selectOption('appendix');
  await button(page, 'New draw').click();
  await expect(panel(page, 'attack')).toContainText('real oracle calls');
  await expect(page).toHaveURL(/f=z\..*seed=2/);
  await expect(verdict(page)).toHaveAttribute('data-verdict', 'plwe');
  const [shown, typed] = [
    await page.locator('.run').innerText(),
    await field(page, 'Polynomial f').inputValue(),
  ];
  await button(page, 'Share').click();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();

  const other = await (await browser.newContext({ serviceWorkers: 'block' })).newPage();
  await other.goto(await field(page, 'Link').inputValue());
  await expect(other.locator('.run')).toHaveText(shown, { useInnerText: true });
  await expect(field(other, 'Polynomial f')).toHaveValue(typed);
  await other.context().close();
});

test('reload, Back and a pasted link restore the page', async ({ page }) => {
  await page.goto('/');
  await field(page, 'Samples M').fill('350');
  await expect(page).toHaveURL(/samples=350/);
  await field(page, 'Attack').selectOption('extended-small-set');
  await expect(page).toHaveURL(/attack=extended/);
  await page.reload();
  await expect(headline(page)).toContainText('With 350 samples, the extended small set attack');
  await page.goBack();
  await expect(headline(page)).toContainText('With 350 samples, the small set attack is right 50%');
  await expect(headline(page)).toContainText('One stray error kills the true guess');
  await page.goBack();
  await expect(field(page, 'Samples M')).toHaveValue('3');
  await page.goto(`${ROOT}&sigma=8&attack=small-values`);
  await expect(headline(page)).toContainText('3328 has order 2');
  await page.getByRole('link', { name: 'Paper', exact: true }).click();
  await page.getByRole('link', { name: 'Explore', exact: true }).click();
  await expect(headline(page)).toContainText('3328 has order 2');
});

test('long work asks first, shows progress, can be cancelled, and is dropped when a control changes', async ({
  page,
}) => {
  await page.goto('#sigma=0.7&samples=400&route=rejection&trials=0');
  const run = panel(page, 'attack');
  await expect(run).toContainText(/The run will take about \d+ minutes/);
  await button(run, 'Start').click();
  await expect(run.getByRole('progressbar')).toHaveAttribute('value', /0\.\d+/);
  await button(run, 'Cancel').click();
  await expect(run).toContainText('The run was cancelled');
  await button(run, 'Start again').click();
  await button(run, 'Start').click();
  await field(page, 'Route to usable samples').selectOption('pairing');
  await expect(run).toContainText('Pairing made these samples');
  await page.goto('#f=x^16+4132&q=4133&n=4&route=rejection');
  await expect(run).toContainText(/would take about \d+ hours/);
});

test('a crashed worker gives a message and a fresh worker', async ({ page }) => {
  await page.goto('/');
  await expect(verdict(page)).toBeVisible();
  await page.workers()[0].evaluate(() => void setTimeout(() => JSON.parse('broken')));
  await expect(page.getByRole('alert')).toContainText('A worker crashed');
  await field(page, 'Samples M').fill('5');
  await expect(headline(page)).toContainText('With 5 samples');
  page.removeAllListeners('pageerror');
});

test('bad input is named at its field, and the last result and the text stay', async ({ page }) => {
  await page.goto(`${ROOT}&sigma=8&attack=small-values`);
  await expect(verdict(page)).toBeVisible();
  for (const [label, text, message] of [
    ['Modulus q', '4097', /not prime.*4093 and 4099/],
    ['Polynomial f', '2x^4 + 1', /must be monic/],
    ['Samples M', '100001', /100,000, the limit/],
    ['Noise σ', 'wide', /found “wide”/],
  ]) {
    await field(page, label).fill(text);
    await expect(field(page, label)).toHaveAccessibleDescription(message);
    await expect(field(page, label)).toHaveValue(text);
    await expect(headline(page)).toContainText('3328 has order 2');
  }
  await button(page, 'Use 4099').click();
  await field(page, 'Polynomial f').fill('[1, 5, 0, 1]');
  await button(page, 'Constant term last').click();
  await expect(field(page, 'Polynomial f')).toHaveValue('x^3 + 5x^2 + 1');
  await expect(page.locator('.field-f math')).toHaveText('x3+5x2+1');
});

test('a broken link is named, keeps its other settings, and its markup stays text', async ({ page }) => {
  await page.goto('#samples=7&attack=<img src=x onerror=alert(1)>&f=x^2+<script>&<b>bold</b>=1');
  await expect(headline(page)).toContainText('With 7 samples');
  await expect(page.locator('.notices')).toContainText('“<b>bold</b>”');
  await expect(field(page, 'Attack')).toHaveAccessibleDescription(/<img src=x/);
  await expect(page.locator('.excerpt mark')).toHaveText('<');
  await expect(page.locator('main').locator('img, script, b')).toHaveCount(0);
});

test('the odds can be seen against σ, as a map that sets both, and beside other attacks', async ({
  page,
}) => {
  await page.goto('/');
  await field(page, 'Compare attacks').check();
  await expect(page.locator('[data-series="Likelihood"] path')).toHaveAttribute('d', /^M/);
  await page.getByRole('radio', { name: 'By σ' }).check();
  await expect(panel(page, 'odds').locator('.plot')).toHaveAccessibleName(/against σ/);
  await page.getByRole('radio', { name: 'Map' }).check();
  await page
    .locator('.cells rect')
    .filter({ hasText: /^2.2, 6:/ })
    .click();
  await expect(field(page, 'Noise σ')).toHaveValue('2.2');
  await expect(field(page, 'Samples M')).toHaveValue('6');
  await page.getByRole('radio', { name: 'Spectrum' }).check();
  await expect(page.locator('[data-series^="PLWE, peak"] path')).toHaveAttribute('d', /^M/);
});

test('an attack that does not apply says why, and Best settings offers one that does', async ({ page }) => {
  await page.goto('#sigma=0.7&attack=small-values');
  await expect(headline(page)).toContainText('q/4 fails: 6,316 against 1,025');
  await button(page, 'Best settings').click();
  await expect(headline(page)).toContainText('With 4 samples, the likelihood attack is right 99.9%');
});

test('rejection counts are measured beside their geometric law', async ({ page }) => {
  await page.goto('#f=x^8+66&q=67&n=2&route=rejection&samples=6&sigma=0.5');
  await expect(panel(page, 'routes')).toContainText('measured, 160 searches');
  await expect(panel(page, 'attack')).toContainText(
    `${report('f=x^8+66&q=67&n=2&route=rejection&samples=6&sigma=0.5').run.oracleCalls} real oracle calls`,
  );
});

test('the whole secret is recovered and checked', async ({ page }) => {
  await page.goto('/');
  await field(page, 'Preset').selectOption('whole-secret');
  await expect(page.locator('.whole-secret')).toContainText('It equals the true s');
});

test('the Paper view recomputes each claim, and opens it in Explore', async ({ page }) => {
  await page.goto('#view=paper');
  await expect(page.locator('.algorithms a')).toHaveCount(11);
  const claim = page.locator('[data-claim="trace-1-posterior-350"]');
  await expect(claim.locator('dd')).toHaveText(['0.861', '0.861']);
  await claim.getByRole('link').click();
  await expect(headline(page)).toContainText('With 350 samples');
});
