import { readFileSync } from 'node:fs';
import { LESSONS } from '../src/teaching/lessons';
import { button, expect, field, headline, panel, test } from './fixtures';

const choose = (label, option) => (page) => field(page, label).selectOption({ label: option });
const type = (label, text) => (page) => field(page, label).fill(text);

async function enterSumOfSecret(page) {
  const secret = await page.locator('.coefficients .truth td').allInnerTexts();
  await field(page, 'Guess').fill(String(secret.reduce((total, text) => total + Number(text), 0) % 31));
}

async function stepUntilOneIsLeft(page) {
  while ((await page.locator('.funnel strong').innerText()) !== '1')
    await button(page, 'Step forward').click();
}

/** For each step, words of its task, and then the right option or what the task says to do. */
const SCRIPT = [
  [
    ['equals x⁴', '1'],
    ['Raise σ to 3', type('Noise σ', '3')],
    ['uniform samples', choose('Source', 'Uniform samples')],
  ],
  [
    ['a root of', '1'],
    ['Add up the coefficients of s modulo 31', enterSumOfSecret],
    ['How many guesses', '31'],
  ],
  [
    ['different weights', '3'],
    ['survive one sample', '127'],
    ['Step forward', stepUntilOneIsLeft],
    ['order 16 or more', choose('Factor xⁿ − a', 'x − 17, order 256')],
  ],
  [
    ['land in I', 'A little over half the time'],
    ['how many samples', '12'],
    ['Raise M', type('Samples M', '19')],
  ],
  [
    ['With 350 samples', 'Almost never'],
    ['Find the truncation', choose('Truncation', 'Projection')],
    ['extended small set', choose('Attack', 'Extended small set')],
    ['how often', 'About 1%'],
  ],
  [
    ['Raise σ', type('Noise σ', '64')],
    ['How often', 'About 50%'],
    ['best guess', choose('Attack', 'Best guess')],
  ],
  [
    ['order 6', 'In a small set, as before'],
    ['how many fits', '16,801,801'],
    ['pairing', choose('Route to usable samples', 'Pairing (added)')],
    ['full residue', choose('Attack', 'Full residue')],
  ],
  [
    ['Σ hold', '3,329'],
    ['likelihood', choose('Attack', 'Likelihood')],
    ['secure', 'No'],
  ],
];

test('every lesson can be completed by doing what it says, and progress is kept', async ({ page }) => {
  expect(SCRIPT.map((steps) => steps.length)).toEqual(LESSONS.map(({ steps }) => steps.length));
  await page.goto('#view=learn');
  await page.getByRole('link', { name: LESSONS[0].title }).click();
  for (const [words, action] of SCRIPT.flat()) {
    await expect(page.locator('.prompt')).toContainText(words);
    await expect(page.locator('.response')).toHaveCount(0);
    if (typeof action === 'string') await button(page.locator('.task'), action).click();
    else
      await page
        .locator('.lesson-panels .panel')
        .first()
        .waitFor()
        .then(() => page.locator('.coefficients, .funnel, .plot').first().waitFor())
        .then(() => action(page));
    await expect(page.locator('.response strong')).toHaveText(
      typeof action === 'string' ? 'Right.' : 'Done.',
    );
    await expect(page.locator('.lesson')).not.toContainText(/NaN|undefined|null|: \./);
    await page.getByRole('link', { name: /^(Next|Next lesson|Take the challenge)$/ }).click();
  }
  await expect(page.getByRole('heading', { name: 'An obvious root' })).toBeVisible();
  await page.goto('#view=learn');
  await page.reload();
  await expect(page.getByText('finished')).toHaveCount(LESSONS.length);
});

test('a wrong prediction is corrected, and a step opens in Explore', async ({ page }) => {
  await page.goto('#view=learn&lesson=5&step=1');
  await button(page, 'Almost always').click();
  await expect(page.locator('.response')).toContainText('Not quite: the answer is “Almost never”');
  await page.getByRole('link', { name: 'Open in Explore' }).click();
  await expect(headline(page)).toContainText('With 350 samples');
});

async function attack(page, factor, name, samples) {
  await page.getByRole('combobox', { name: 'Factor' }).selectOption({ label: factor });
  await page.getByRole('combobox', { name: 'Attack' }).selectOption({ label: name });
  await field(page, 'Samples to spend').fill(String(samples));
  await button(page, 'Run the attack').click();
  await expect(page.locator('.verdict')).toContainText('Hidden');
  await expect(page.locator('main')).not.toContainText('true secret');
  return (await page.locator('[data-verdict]').getAttribute('data-verdict')) === 'plwe';
}

for (const [level, ...play] of [
  ['1', 'x − 1, order 1', 'Small values', 12],
  ['2', 'x − 3328, order 2', 'Small values', 20],
  ['3', 'x³ − 2017, order 3', 'Likelihood', 20],
  ['4', 'x − 1, order 1', 'Likelihood', 700],
]) {
  test(`level ${level} is won by following a good attack, and lost by going against it`, async ({ page }) => {
    await page.goto(`#view=challenge&level=${level}`);
    await button(page, (await attack(page, ...play)) ? 'PLWE' : 'Uniform').click();
    await expect(page.locator('.response')).toContainText(/You win\..*The best play was the/);
    await button(page, 'Play again').click();
    await button(page, (await attack(page, ...play)) ? 'Uniform' : 'PLWE').click();
    await expect(page.locator('.response')).toContainText('You lose.');
    await expect(page.getByText('Won 1 of 2')).toBeVisible();
  });
}

test('on the last level only “cannot tell” wins, even when storage is refused', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('refused', 'SecurityError');
      },
    }),
  );
  await page.goto('#view=challenge&level=5');
  await button(page, 'PLWE').click();
  await expect(page.locator('.response')).toContainText('You lose.');
  await button(page, 'Play again').click();
  await button(page, 'Cannot tell').click();
  await expect(page.locator('.response')).toContainText('You win.');
  await expect(page.getByText('Won 1 of 2')).toBeVisible();
});

test('progress saved in format version 1 opens whole', async ({ page }) => {
  await page.addInitScript(
    (saved) => localStorage.setItem('plwe-explorer:progress:v1', saved),
    readFileSync('test/frozen/progress-v1.json', 'utf8'),
  );
  await page.goto('#view=learn');
  await expect(page.locator('.contents .aside').nth(0)).toHaveText('finished');
  await expect(page.locator('.contents .aside').nth(2)).toHaveText('1 of 4 steps');
  await page.getByRole('link', { name: 'Challenge' }).click();
  await expect(page.getByRole('link', { name: 'Level 1 ✓ won' })).toBeVisible();
});

test('any instance becomes a challenge that says it runs on trust', async ({ page }) => {
  await page.goto('#sigma=0.7&samples=9&source=uniform');
  await button(page, 'Share').click();
  await page.getByText('Set as a challenge').click();
  const link = await field(page, 'Challenge link').inputValue();
  expect(link).not.toMatch(/source|attack/);
  await page.goto(link);
  await expect(page.locator('.standfirst')).toContainText('runs on trust');
  await button(
    page,
    (await attack(page, 'x³ − 2018, order 6', 'Likelihood', 9)) ? 'PLWE' : 'Uniform',
  ).click();
  await expect(page.locator('.response')).toContainText('You win.');
});

test('the worked table follows any sample and any guess', async ({ page }) => {
  await page.goto('/');
  await field(page, 'Sample').fill('2');
  await field(page, 'Guess').fill('3');
  await expect(panel(page, 'sample')).toContainText('g = 3/3 = 1');
  const [, v, u, residual] = /v − u·g = (\d+) − (\d+)·1 ≡ (\S+)/.exec(
    await page.locator('.steps').innerText(),
  );
  expect(Math.abs(v - u - residual.replace('−', '-')) % 4099).toBe(0);
});

test('the embed snippet shows only the chosen parts, live', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Share').click();
  await page.getByText('Embed in a page').click();
  await page.getByRole('checkbox', { name: 'The noise', exact: true }).check();
  await page.getByRole('checkbox', { name: 'The attack' }).uncheck();
  const snippet = await field(page, 'Embed snippet').inputValue();
  await page.goto('/?lecture-notes');
  await page.setContent(`<!doctype html>${snippet}`);
  const frame = page.frameLocator('iframe');
  await field(frame, 'Samples M').fill('9');
  await expect(headline(frame)).toContainText('With 9 samples');
  await expect(frame.getByRole('heading', { level: 2 })).toHaveText(['The noise']);
  await expect(frame.getByRole('navigation')).toHaveCount(0);
});

test('presenting enlarges the type, and the arrow keys step through panels, samples and lessons', async ({
  page,
}) => {
  await page.goto('/');
  await panel(page, 'sample').waitFor();
  await button(page, 'Present').click();
  await expect(page.locator('html')).toHaveCSS('font-size', /^2\d/);
  for (const expected of ['The noise', 'sample 0 of 3', 'sample 1 of 3']) {
    await page.keyboard.press('ArrowRight');
    await expect(page.locator('.panel')).toContainText(expected);
  }
  await page.getByRole('link', { name: 'Learn' }).click();
  await page.getByRole('link', { name: LESSONS[0].title }).waitFor();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(LESSONS[0].steps[0].title);
  await page.keyboard.press('Escape');
  await expect(page.locator('html')).toHaveCSS('font-size', '16px');
});
