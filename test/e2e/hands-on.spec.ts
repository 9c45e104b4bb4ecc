import { button, dragBy, editor, example, labels, open, plotted, settled } from './support/app.ts';
import { expect, test } from './support/browser.ts';

const clickAt = async (page, point) => {
  const { x, y } = await plotted(page, point);
  await page.mouse.click(x, y);
  await settled(page);
};
const lineOf = (page, n) => page.locator('.cm-line').nth(n);

test.beforeEach(({ page }) => open(page));

test('dragging in 2D rewrites the text, keeps its comment and the scale, and is one undo', async ({ page }) => {
  await example(page, 'drag');
  const ticks = await labels(page, 'tick').allTextContents();
  await dragBy(page, page.getByRole('button', { name: /^Slide C/ }), 60, 0);
  await expect(lineOf(page, 3)).toHaveText(/^C: 3 x \+ y <= 2[5-9](\.\d)?$/);
  expect(await labels(page, 'tick').allTextContents()).toEqual(ticks);
  await button(page, 'Undo').click();
  await expect(lineOf(page, 3)).toHaveText('C: 3 x + y <= 24');
  await settled(page);
  await dragBy(page, page.getByRole('button', { name: /^Turn/ }), -160, 0);
  await expect(lineOf(page, 0)).toHaveText(/^max -.* y {2}# turn me$/);
  await button(page, 'Last step').click();
  await expect(page.getByTestId('verdict')).toContainText('at (0, 8)');
});

test('dragging in 3D works by mouse and by keyboard, and rows switch off and on', async ({ page }) => {
  await button(page, 'What if').click();
  await dragBy(page, page.getByRole('button', { name: /^Slide C/ }), 0, -40);
  await expect(lineOf(page, 3)).toHaveText(/<= 1[3-9]\d$/);
  await page.getByRole('button', { name: /^Turn/ }).press('ArrowLeft');
  await expect(lineOf(page, 0)).not.toHaveText('max 4 x1 + 2 x2 + x3');
  await settled(page);
  await button(page, 'Add a constraint').click();
  await expect(lineOf(page, 4)).toHaveText(/^D: /);
  await page.getByRole('checkbox', { name: 'A', exact: true }).click();
  await expect(lineOf(page, 1)).toHaveText('# off: A: x1 <= 5');
  await settled(page);
  await page.getByRole('checkbox', { name: 'A', exact: true }).click();
  await expect(lineOf(page, 1)).toHaveText('A: x1 <= 5');
});

test('a region is drawn by its corners', async ({ page }) => {
  await example(page, 'drag');
  await page.getByRole('radio', { name: 'Draw corners' }).check();
  await button(page, 'Start a new region').click();
  for (const corner of [
    [1, 1],
    [6, 1],
    [1, 6],
  ])
    await clickAt(page, corner);
  await expect(editor(page)).toContainText('x + y <= 7');
  const [from, to] = [await plotted(page, [6, 1]), await plotted(page, [6, 6])];
  await dragBy(page, page.getByRole('button', { name: /^Move corner 3/ }), 0, to.y - from.y);
  await button(page, 'Last step').click();
  await expect(page.getByTestId('verdict')).toContainText('at (6, 6)');
});

test('duality follows the walk to its prices and ranges', async ({ page }) => {
  await example(page, 'duality');
  await expect(page.getByTestId('cone')).toContainText('outside');
  await expect(page.getByText('✗ violated')).toHaveCount(2);
  await button(page, 'Last step').click();
  await expect(page.getByTestId('cone')).toContainText('inside');
  await expect(page.getByRole('region', { name: 'Shadow prices' }).locator('tbody tr')).toHaveText([
    'A02 to ∞',
    'B3/26 to 18',
    'C112 to 24',
  ]);
  await button(page, 'Open the dual as a problem').click();
  await expect(lineOf(page, 0)).toContainText('min');
  await settled(page);
  await button(page, 'Last step').click();
  await expect(page.getByTestId('verdict')).toContainText('= 36');
});

test('a warm start beats a cold one', async ({ page }) => {
  await example(page, 'warm-start');
  await expect(page.getByTestId('warm-pivots')).toHaveText('1');
  await expect(page.getByTestId('cold-pivots')).toHaveText('3');
});

test('the tree and the cuts show their regions', async ({ page }) => {
  await example(page, 'integers');
  await expect(page.getByTestId('integer-outcome')).toContainText('z = 40 at (0, 5)');
  await page.getByRole('button', { name: /^x1 ≥ 3/ }).click();
  await expect(page.getByTestId('verdict')).toContainText('z = 39 at (3, 3)');
  await page.getByLabel('Node limit').fill('2');
  await expect(page.getByTestId('integer-outcome')).toContainText('stopped by the node limit');
  await example(page, 'gomory');
  await button(page, 'Add a cut').click();
  await expect(page.getByRole('region', { name: 'Cuts' }).locator('tbody tr')).toHaveCount(1);
  await expect(page.getByRole('application')).toHaveAccessibleName(/5 vertices/);
  await button(page, 'Compare').click();
  await expect(page.getByText('The rules race on the relaxation')).toBeVisible();
});
