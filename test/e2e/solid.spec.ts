import { button, centreOf, inkAt, labels, linkOf, open, settled, type } from './support/app.ts';
import { expect, test } from './support/browser.ts';

const badge = (page, step) => centreOf(labels(page, 'badge').getByText(`${step}`, { exact: true }));

test('under perspective and a following camera, WebGL draws the path between its labels, and a link agrees', async ({
  page,
  browser,
}) => {
  await open(page);
  await page.getByRole('slider', { name: 'Step' }).fill('3');
  const opening = await badge(page, 3);
  await button(page, 'View options').click();
  await page.getByLabel('Perspective').check();
  await page.getByLabel('Follow the walk').check();
  await page.keyboard.press('Escape');
  await settled(page);
  const [from, to] = [await badge(page, 2), await badge(page, 3)];
  expect(to).not.toEqual(opening);
  expect(await inkAt(page, { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, 'path')).toBeGreaterThan(0.3);

  const other = await browser.newPage();
  await open(other, await linkOf(page));
  expect(await badge(other, 3)).toEqual(to);
  await other.close();

  await page.getByRole('application').press('Shift+ArrowLeft');
  await button(page, 'View options').click();
  await expect(page.getByLabel('Follow the walk')).not.toBeChecked();
  await page.getByLabel('Perspective').uncheck();
  await page.keyboard.press('Escape');
  await button(page, 'Reset the view').click();
  await settled(page);
  expect(await badge(page, 3)).toEqual(opening);
});

test('an infeasible problem shows its gap, and a far region offers a fit', async ({ page }) => {
  await open(page);
  await type(page, 'max x + y + z\nA: x + y + z <= 4\nB: x + 2 y + z >= 12');
  await expect(labels(page, 'text').getByText('misses B by 4')).toBeVisible();
  await expect(page.getByTestId('gap')).toContainText('is at most 8');
  await expect(page.getByLabel('Fit region')).toHaveCount(0);
  await type(page, 'max x + y\nx >= 500\nx <= 510\ny >= 500\ny <= 510');
  await page.getByLabel('Fit region').check();
  await expect(labels(page, 'tick').getByText('504').first()).toBeVisible();
});
