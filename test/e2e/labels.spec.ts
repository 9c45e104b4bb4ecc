import { FAR, tangents } from '../figure/labels/pictures.ts';
import { centreOf, labels, open, plotted, settled, type } from './support/app.ts';
import { expect, test } from './support/browser.ts';

test('in the page’s own font a name stays within its frame, and the frame on its line', async ({ page }) => {
  await open(page);
  await type(page, 'max x + y\nWMW_mmm: x <= 6\nQuQuQuQuQu_7: y <= 5\nhand_and_dough: x + y <= 9');
  await page.evaluate(() => document.fonts.ready);
  const framed = labels(page, 'name').filter({ has: page.locator('rect') });
  await expect(framed).toHaveCount(3);
  const spare = await framed.evaluateAll((all) =>
    all.map((one) => one.querySelector('rect').getBBox().width - one.querySelector('text').getBBox().width),
  );
  expect(Math.min(...spare)).toBeGreaterThan(0);
  expect((await centreOf(framed.first().locator('rect'))).x).toBeCloseTo((await plotted(page, [6, 0])).x, -0.5);
});

test('a row that was thinned out is named while it is hovered', async ({ page }) => {
  await open(page);
  await type(page, tangents(30));
  const name = labels(page, 'name').getByText('r3', { exact: true });
  await expect(labels(page, 'name').getByText('r1', { exact: true })).toBeVisible();
  await expect(name).toHaveCount(0);
  await page.locator('.cm-line[data-constraint="2"]').hover();
  await expect(name).toBeVisible();
});

test('a small region far from the origin can be fitted', async ({ page }) => {
  await open(page);
  const fit = page.getByRole('checkbox', { name: 'Fit region' });
  await expect(fit).toHaveCount(0);
  await type(page, FAR);
  await fit.check();
  await settled(page);
  await expect(labels(page, 'pointer')).toHaveText('step 0 at (0, 0)');
  const [low, high] = [await plotted(page, [500, 500]), await plotted(page, [510, 510])];
  expect(Math.min(high.x - low.x, low.y - high.y)).toBeGreaterThan(300);
});
