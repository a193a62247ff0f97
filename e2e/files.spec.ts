import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { report, scratchFile } from '../test/support/command';
import { FILE_FORMS } from '../test/support/files';
import { button, downloaded, expect, field, headline, panel, test, verdict } from './fixtures';

const [inSubring, , ordinary] = JSON.parse(readFileSync('test/reference/samples.json', 'utf8'));

test('a picked file gives its verdict with no truth, and never leaves the browser', async ({ page }) => {
  const uploads = [];
  page.on('request', (request) => request.method() !== 'GET' && uploads.push(request.url()));
  await page.goto('/');
  await button(page, 'Open samples…').click();
  await field(page, 'Sample file').setInputFiles({
    name: '<b>mine</b>.csv',
    mimeType: 'text/csv',
    buffer: FILE_FORMS['tsv in UTF-16 big-endian'](inSubring.samples),
  });
  await expect(page.locator('.file-banner')).toContainText(
    '<b>mine</b>.csv holds 6 samples. 6 of them lie in',
  );
  await expect(verdict(page)).toContainText(`= ${inSubring.trace}`);
  await expect(page.locator('.verdict')).toContainText('Not known');
  await expect(panel(page, 'sample')).not.toContainText('the secret');
  await button(page, 'Close the file').click();
  await expect(headline(page)).toContainText('With 3 samples');
  expect(uploads).toEqual([]);
});

test('a dropped file of ordinary samples is offered the full residue attack', async ({ page }) => {
  await page.goto('/');
  await expect(verdict(page)).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'samples.sage'));
    return transfer;
  }, FILE_FORMS['sage polynomials'](ordinary.samples).toString());
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.locator('.file-banner')).toContainText('0 of them lie in');
  await button(page, 'Use full residue').click();
  await expect(verdict(page)).toContainText(`(${ordinary.residue.join(', ')})`);
});

test('pasted samples with a fault name the row, and stay in the box', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Open samples…').click();
  const box = page.getByRole('textbox', { name: 'Or paste samples' });
  const text = FILE_FORMS.csv(inSubring.samples).toString();
  await box.fill(text.replace('3321', '<i>'));
  await button(page, 'Use these samples').click();
  await expect(page.getByRole('alert')).toContainText('Row 2, column 1: “<i>” is not an integer');
  await expect(box).toHaveValue(/<i>/);
  await box.fill(text);
  await button(page, 'Use these samples').click();
  await expect(verdict(page)).toContainText(`= ${inSubring.trace}`);
});

test('the exported report is the command line’s, and exported samples open again', async ({ page }) => {
  const link = '#f=x^16+4132&q=4133&n=2&sigma=0.6&route=pairing&samples=5&seed=9';
  const expected = report(link);
  await page.goto(link);
  await expect(verdict(page)).toBeVisible();
  await button(page, 'Export').click();
  expect(JSON.parse(await downloaded(page, button(page, 'Report as JSON')))).toEqual(expected);
  expect(String(await downloaded(page, button(page, 'PARI/GP script')))).not.toContain('secret =');
  await page.getByLabel('Include the secret').check();
  expect(String(await downloaded(page, button(page, 'Sage script')))).toContain('secret =');
  const buffer = await downloaded(page, button(page, 'Samples as CSV'));

  await page.goto('about:blank');
  await page.goto('/');
  await button(page, 'Open samples…').click();
  await field(page, 'Sample file').setInputFiles({ name: 'again.csv', mimeType: 'text/csv', buffer });
  await expect(page.locator('.verdict')).toContainText('Not known');
  await expect(verdict(page)).toContainText(`= ${expected.run.guess}`);
});

test('a chart exports as CSV, and as SVG and PNG with its title and legend', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/');
  await expect(page.locator('.odds-table .measured')).toContainText('1,000 trials');
  await button(page, 'Export').click();
  const title = 'Success of the small set attack against M';
  expect(String(await downloaded(page, button(page, `CSV: ${title}`)))).toMatch(
    /series,samples M,right answers,95% low[^]*"predicted, overall",3,0\.9735/,
  );
  const svg = String(await downloaded(page, button(page, `SVG: ${title}`)));
  for (const part of [
    `<title>${title}`,
    '>paper’s bound</text>',
    '>measured ± 95%</text>',
    'samples M',
    '#0b66a8',
  ])
    expect(svg).toContain(part);
  expect(svg).not.toContain('var(');
  const png = await downloaded(page, button(page, `PNG: ${title}`));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.length > 40_000]).toEqual([
    'PNG',
    1920,
    true,
  ]);
});

test('a weak ring is made to order, and an impossible one is explained', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Make a weak ring…').click();
  await field(page, 'Factor degree n').fill('2');
  await button(page, 'Make it').click();
  await expect(page.getByRole('dialog')).toContainText('2 does not divide 3. Try r = 6');
  await field(page, 'Order r').fill('4');
  await button(page, 'Make it').click();
  await button(page, 'Open in Explore').click();
  await expect(headline(page)).toContainText(/Weak\..*x² − \d+, and \d+ has order 4/);
  await expect(panel(page, 'ring')).toContainText('irreducible (proved)');
});

test('other moduli are scanned, plotted and opened', async ({ page }) => {
  await page.goto('#f=x^64+5x+1000&q=101');
  await button(page, 'Try other moduli…').click();
  await field(page, 'From').fill('60');
  await field(page, 'To').fill('600');
  await button(page, 'Scan').click();
  await expect(page.getByRole('dialog')).toContainText('2 of 92 primes make f weak');
  await expect(page.locator('dialog [data-series] path')).toBeVisible();
  await button(page, '503').click();
  await expect(field(page, 'Modulus q')).toHaveValue('503');
  await expect(page.locator('.factors .chosen th')).toHaveText('x − 1');
});

test('homework files hold no answer, and the separate key is right', async ({ page }) => {
  await page.goto('#sigma=0.7&samples=6&attack=likelihood');
  await button(page, 'Share').click();
  await page.getByText('Set as homework').click();
  await field(page, 'Number of files').fill('5');
  await field(page, 'Private seed').fill('2');
  await button(page, 'Make the files').click();
  const files = unzipSync(await downloaded(page, button(page, 'Download the sample files')));
  const key = String(await downloaded(page, button(page, 'Download the answer key')))
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  expect(key.map(([name]) => name)).toEqual(Object.keys(files));
  expect(new Set(key.map(([, source]) => source)).size).toBe(2);
  for (const [name, source, trace] of key) {
    expect(strFromU8(files[name])).not.toMatch(/secret|seed|source/);
    const { verdict: found, guess } = report('trials=0', '--samples', scratchFile(name, files[name])).run;
    expect([found, String(guess ?? '')]).toEqual([source, trace]);
  }
});
