import { AxeBuilder } from '@axe-core/playwright';
import { button, expect, field, headline, panel, test, verdict } from './fixtures';

async function unfoldAll(page) {
  await panel(page, 'sample').waitFor();
  if (await button(page, 'All settings').isVisible()) await button(page, 'All settings').click();
  for (const summary of await page.getByText(/^(The formula|More)$/).all()) await summary.click();
  await panel(page, 'ratio').getByText('Data and downloads').click();
}

const dialog =
  (opener, ...then) =>
  async (page) => {
    if (await button(page, 'All settings').isVisible()) await button(page, 'All settings').click();
    await button(page, opener).click();
    for (const text of then) await page.getByRole('dialog').getByText(text, { exact: true }).click();
  };

/** Each view's link, something that shows it is ready, and what to do first. */
const VIEWS = {
  'Explore, unfolded': ['#sigma=0.7&samples=3', '.disclosed table', unfoldAll],
  'Explore with faults': ['#q=4097&f=x^2+y&colour=red', '.panel-sample'],
  'chi-square and the map': ['#sigma=0.7&attack=chi-square&chart=map&trials=10', '.cells'],
  'the whole secret': [
    '#f=x^16+4132&q=4133&n=4&sigma=0.5&attack=full-residue&samples=8&trials=0',
    '.whole-secret math',
  ],
  'a large modulus': ['#f=x^64+2^50-28&q=2^50-27&attack=extended-small-set', '.disclosed table', unfoldAll],
  'no factor': ['#f=x^761-x-1&q=4591', '.panel-ring'],
  Share: ['', '.choices', dialog('Share', 'Embed in a page', 'Set as a challenge', 'Set as homework')],
  Export: ['', '.exports', dialog('Export')],
  'Open samples': ['', '.forms', dialog('Open samples…')],
  'Make a weak ring': ['', 'dialog math', dialog('Make a weak ring…', 'Make it')],
  'Try other moduli': ['#f=x^64+5x+1000&q=101', 'dialog table', dialog('Try other moduli…', 'Scan')],
  Lessons: ['#view=learn', '.glossary', (page) => page.getByText('Glossary').click()],
  'a prediction': ['#view=learn&lesson=1&step=1', '.coefficients', (page) => button(page, '0').click()],
  'a move': ['#view=learn&lesson=6&step=1', '.marks'],
  Challenge: [
    '#view=challenge&level=3',
    '.response',
    async (page) => {
      await button(page, 'Run the attack').click();
      await page.locator('.verdict').waitFor();
      await button(page, 'PLWE').click();
    },
  ],
  Paper: ['#view=paper', '.claim'],
  Embed: ['#embed=1&panels=headline,odds,attack', '.verdict'],
  Presentation: ['#present=1', '.clock'],
};

for (const [name, [link, ready, prepare]] of Object.entries(VIEWS)) {
  for (const [colorScheme, width] of [
    ['light', 360],
    ['dark', 1440],
  ]) {
    test(`${name}, ${width} px wide, passes axe in both themes and does not scroll sideways`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height: 800 });
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await page.goto(`/${String(link)}`);
      await page.locator('h1').waitFor({ state: 'attached' });
      await prepare?.(page);
      await page.locator(ready).first().waitFor();
      await expect(page.locator('.behind, .waiting')).toHaveCount(0);
      await page.evaluate(() => scrollTo(0, 0));
      const violationsOf = async (builder) =>
        (await builder.analyze()).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`,
        );
      expect(await violationsOf(new AxeBuilder({ page }))).toEqual([]);
      // Only colours differ between the themes.
      await page.emulateMedia({ colorScheme: colorScheme === 'light' ? 'dark' : 'light' });
      expect(
        await violationsOf(new AxeBuilder({ page }).withRules(['color-contrast', 'link-in-text-block'])),
      ).toEqual([]);
      const overflow = await page.evaluate(() =>
        [document.documentElement, ...document.querySelectorAll('dialog, .sidebar')].map(
          (box) => box.scrollWidth - box.clientWidth,
        ),
      );
      expect(Math.max(...overflow)).toBe(0);
    });
  }
}

test('a definition opens by pointer, touch and keyboard', async ({ page, browser, baseURL }) => {
  await page.goto('/');
  const term = (on) => headline(on).getByText('order', { exact: true });
  await term(page).hover();
  await expect(page.getByRole('tooltip')).toContainText('The first power r');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toHaveCount(0);
  await term(page).focus();
  await page.keyboard.press('Tab');
  await expect(page.locator(':focus')).toHaveAccessibleDescription(/the projection/);

  const phone = await (
    await browser.newContext({
      baseURL,
      hasTouch: true,
      viewport: { width: 360, height: 700 },
      serviceWorkers: 'block',
    })
  ).newPage();
  await phone.goto('/');
  await term(phone).tap();
  await expect(phone.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
  await phone.context().close();
});

test('the keyboard alone moves a slider, steps the attack and shares', async ({ page }) => {
  await page.goto('/');
  await expect(verdict(page)).toBeVisible();
  async function tabTo(target, key = 'Tab') {
    for (
      let presses = 0;
      presses < 150 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press(key);
    await expect(target).toBeFocused();
  }
  await tabTo(button(page, 'Share'));
  await page.keyboard.press('Enter');
  await expect(field(page, 'Link')).toHaveValue(/samples=3/);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Share')).toBeFocused();
  await tabTo(field(page, 'Slide the samples'));
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.playback')).toContainText('sample 4 of 4');
  await tabTo(button(page, 'Step back'));
  await page.keyboard.press('Space');
  await expect(page.locator('.playback')).toContainText('sample 3 of 4');
});
