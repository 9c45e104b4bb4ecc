import { writeText } from '../../src/formats/text/write.ts';
import { generate } from '../../src/problem/families/list.ts';
import { button, centreOf, editor, labels, open, PRODUCTION, plotted, stepCount, type } from './support/app.ts';
import { expect, test } from './support/browser.ts';

const numbers = async (page) =>
  (await labels(page, 'count').or(labels(page, 'badge')).allTextContents()).map(Number).sort((a, b) => a - b);
const ring = (page) => page.getByRole('slider', { name: 'Turn the objective' });

test.beforeEach(async ({ page }) => {
  await open(page);
  await button(page, 'Paths').click();
});

test('every vertex has its pivots left, and a click walks from there', async ({ page }) => {
  await expect.poll(() => numbers(page)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
  await expect(page.getByTestId('worst-start')).toContainText('takes 7 pivots');
  const { x, y } = await centreOf(labels(page, 'count').getByText('3'));
  await page.mouse.move(x, y);
  await expect(page.getByTestId('pointed')).toContainText('Dantzig takes 3 pivots');
  await page.mouse.click(x, y);
  await expect(stepCount(page)).toHaveText('3 / 3');

  await button(page, 'Compare').click();
  await expect(page.getByTestId('race-start')).toContainText('vertex that you chose');
  await button(page, 'Walk').click();
  await page.getByLabel('Walk from').selectOption('usual');
  await expect(stepCount(page)).toHaveText('0 / 7');

  await page.getByLabel('Pivot rule').selectOption('zadeh');
  await expect(page.getByTestId('tree-note')).toContainText('fresh start');
  await page.getByLabel('Pivot rule').selectOption('random-edge');
  await expect(page.getByTestId('tree-note')).toContainText('exact expectation');
  await expect.poll(() => numbers(page)).toContain(3.1);
});

test('the nested cubes carry the tree and the improving paths', async ({ page }) => {
  await type(page, writeText(generate('klee-minty', 5)));
  await expect.poll(() => numbers(page)).toEqual([...new Array(32).keys()]);
  await page.getByRole('radio', { name: 'Improving edges' }).check();
  await expect(page.getByTestId('improving-paths')).toContainText('The shortest has 1 edge and the longest 31.');
  await button(page, 'Paths').click();
  await expect(labels(page, 'count')).toHaveCount(0);
});

test('the objective turns by keys and by pointer, and the text changes only on request', async ({ page }) => {
  await type(page, PRODUCTION);
  await page.getByRole('radio', { name: 'Every objective' }).check();
  await expect(ring(page)).toHaveAttribute('aria-valuetext', /^0 degrees. 3 pivots to the optimum \(130,\s20\)/);
  await ring(page).press('PageUp');
  await expect(ring(page)).toHaveAttribute('aria-valuetext', /^30 degrees. 2 pivots to the optimum \(50,\s60\)/);
  await expect(stepCount(page)).toHaveText('0 / 3');

  // To the lower right, where only x1 pays.
  const { x, y } = await centreOf(ring(page));
  await page.mouse.move(x, y - 80);
  await page.mouse.down();
  await page.mouse.move(x + 70, y + 70, { steps: 3 });
  await page.mouse.up();
  await expect(page.getByTestId('turned')).toContainText(/1 pivot to the optimum \(150,\s0\)/);
  const [badge, corner] = [await centreOf(labels(page, 'badge').getByText('1')), await plotted(page, [150, 0])];
  expect(Math.hypot(badge.x - corner.x, badge.y - corner.y)).toBeLessThan(4);
  await expect(editor(page)).toContainText('max 300 x1 + 500 x2');

  await button(page, 'Keep this one').click();
  await expect(stepCount(page)).toHaveText('1 / 1');
  await expect(ring(page)).toHaveAttribute('aria-valuenow', '0');
  await button(page, 'Undo').click();
  await expect(editor(page)).toContainText('max 300 x1 + 500 x2');
  await button(page, 'Turn').click();
  await expect(ring(page)).toHaveAttribute('aria-valuenow', '0', { timeout: 30_000 });
  await expect(button(page, 'Turn')).toBeVisible();
});

test('a region without paths says why', async ({ page }) => {
  for (const [text, why] of [
    ['max x\nx + y <= 1\nx + y >= 2', 'The region is empty'],
    ['max x + y\nx + y <= 1\nx, y free', 'holds a whole line'],
    ['x + y <= 1', 'Paths need an objective'],
  ]) {
    await type(page, text);
    await expect(page.getByText(why).last()).toBeVisible();
    await expect(page.getByTestId('all-paths')).toHaveCount(0);
  }
});
