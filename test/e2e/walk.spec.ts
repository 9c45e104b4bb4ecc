import { GALLERY } from '../../src/problem/gallery.ts';
import {
  button,
  centreOf,
  editor,
  example,
  inkAt,
  labels,
  open,
  PRODUCTION,
  plotted,
  settled,
  stepCount,
  type,
} from './support/app.ts';
import { expect, test } from './support/browser.ts';

test.beforeEach(({ page }) => open(page));

test('Play walks all 8 vertices of the cube beside the tableau', async ({ page }) => {
  await expect(page.getByTestId('stage')).toHaveAttribute('data-renderer', 'webgl');
  await expect(stepCount(page)).toHaveText('0 / 7');
  await page.getByLabel('Speed').selectOption('4');
  await button(page, 'Play').click();
  await expect(page.getByTestId('verdict')).toContainText('z = 125 at (0, 0, 125)');
  await expect(labels(page, 'badge')).toHaveCount(8);
  await expect(page.getByRole('table', { name: 'Tableau' }).locator('.cost td')).toHaveText([
    '−4',
    '−2',
    '0',
    '0',
    '0',
    '−1',
    '−125',
  ]);
  const [from, to] = await Promise.all(['4', '5'].map((step) => centreOf(labels(page, 'badge').getByText(step))));
  const onEdge = { x: 0.7 * from.x + 0.3 * to.x, y: 0.7 * from.y + 0.3 * to.y };
  expect(await inkAt(page, onEdge, 'path')).toBeGreaterThan(0.1);
  await button(page, 'First step').click();
  await expect.poll(() => inkAt(page, onEdge, 'path')).toBe(0);
});

test('typing another problem redraws everything, and the keys step through it', async ({ page }) => {
  await type(page, PRODUCTION);
  await expect(stepCount(page)).toHaveText('0 / 3');
  expect(await inkAt(page, await plotted(page, [140, 10]), 'constraint-1')).toBeGreaterThan(0.05);
  await page.getByRole('application').focus();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByTestId('announcer')).toContainText('Step 1 of 3, z = 30000');
  const [badge, vertex] = [await centreOf(labels(page, 'badge').getByText('1')), await plotted(page, [0, 60])];
  expect(Math.hypot(badge.x - vertex.x, badge.y - vertex.y)).toBeLessThan(4);
  await page.getByRole('radio', { name: 'Integer' }).check();
  await expect(page.getByRole('table', { name: 'Integer form' }).locator('tr').first()).toHaveText(
    /^z = \(90000\+900\sx1−500\syC\) \/ 3/,
  );
});

test('the scrubber reaches a step that it stood on in an earlier walk', async ({ page }) => {
  await page.getByRole('slider', { name: 'Step' }).fill('2');
  await example(page, 'by-hand');
  await example(page, 'production');
  await page.getByRole('slider', { name: 'Step' }).fill('2');
  await expect(stepCount(page)).toHaveText('2 / 3');
});

test('an error is underlined in place, and the last good picture stays', async ({ page }) => {
  await type(page, 'max x\nx * y <= 4');
  await expect(page.getByTestId('text-error')).toContainText('Line 2, column 1');
  await expect(page.locator('.text-error')).toHaveText('x * y');
  await expect(stepCount(page)).toHaveText('0 / 7');
});

test('one click lifts the default bounds, and undo brings them back', async ({ page }) => {
  await type(page, 'min x\nx + y <= 1');
  await expect(page.getByTestId('verdict')).toContainText('Optimal');
  await button(page, 'Allow negative').click();
  await expect(page.getByTestId('verdict')).toContainText('Unbounded');
  await expect(editor(page)).toContainText('x, y free');
  await button(page, 'Undo').click();
  await expect(page.getByTestId('default-bounds')).toBeVisible();
});

test('hovering tells a vertex exactly, and links a face to its line and its slack', async ({ page }) => {
  await type(page, PRODUCTION);
  const vertex = await plotted(page, [50, 60]);
  await page.mouse.move(vertex.x, vertex.y);
  await expect(page.getByRole('tooltip').locator('p')).toHaveText(['(50, 60)', 'z = 45000', 'tight: A, C']);
  const side = await plotted(page, [140, 10]);
  await page.mouse.move(side.x, side.y);
  await expect(page.locator('.cm-line.lit')).toHaveText('B: x1 + x2 <= 150');
  await expect(page.locator('.tableau [data-lit]')).toHaveText(['yB', 'yB']);
  await page.locator('.cm-line').nth(3).hover();
  await expect(page.locator('.tableau [data-lit]')).toHaveText(['yC', 'yC']);
});

test('a cycle is shown and can be cured', async ({ page }) => {
  await example(page, 'cycle');
  await button(page, 'Last step').click();
  await expect(labels(page, 'text')).toHaveText(['step 6 repeats step 0']);
  await button(page, 'Use Bland’s rule').click();
  await expect(page.getByTestId('verdict')).toContainText('z = 2');
});

test('every example opens and plays to a verdict', async ({ page }) => {
  test.slow();
  for (const { id, lesson, panel } of GALLERY) {
    await example(page, id);
    await expect(page.getByTestId('lesson')).toHaveText(lesson);
    await settled(page);
    if (panel === 'hand') await button(page, 'Let the rule finish').click();
    await settled(page);
    await page.getByRole('application').press('End');
    await expect(page.getByTestId('verdict')).toBeVisible();
  }
});

test('awkward regions and names are drawn without a fault', async ({ page }) => {
  const regions = [
    ['x + y <= 1', 'dimension 2, with 3 vertices'],
    ['max x\nx <= 4', 'dimension 1, with 2 vertices'],
    ['max x\nx + y + z <= 0', 'dimension 0, with 1 vertex'],
    ['max x\n-1 <= x - y <= 1\nx, y free', 'dimension 2, with 0 vertices'],
    ['max z\nx + y + z <= 1\nx, y, z free', 'dimension 3, with 0 vertices'],
    ['max x + y + z', 'dimension 3, with 1 vertex'],
    ['max x\nx + y + z <= -1', 'empty'],
    ['max x\nx + y <= 1e400', 'dimension 2, with 3 vertices'],
    ['max constructor + "<img src=x>"\nconstructor + "<img src=x>" <= 1e-30', 'dimension 2, with 3 vertices'],
  ];
  for (const [text, told] of regions) {
    await type(page, text);
    await expect(page.getByRole('application')).toHaveAccessibleName(new RegExp(told));
  }
  await expect(labels(page, 'name').getByText('<img src=x>').first()).toBeVisible();
});

test('a long solve can be cancelled, and a million steps scrub', async ({ page }) => {
  await button(page, 'Worst cases').click();
  await page.getByLabel('Dimension', { exact: true }).fill('60');
  await button(page, 'Cancel').click();
  await expect(page.getByTestId('solve-error')).toContainText('cancelled');
  await page.getByLabel('Dimension', { exact: true }).fill('20');
  await expect(stepCount(page)).toHaveText('0 / 1,048,575', { timeout: 90_000 });
  await page.getByRole('slider', { name: 'Step' }).fill('524288');
  // Halfway, x20 has just entered at 5^20 − 4·5^19, and x19 = 5^19 counts double.
  await expect(page.getByTestId('position')).toHaveText(`z = ${3n * 5n ** 19n}`);
  await expect(page.locator('[data-strip]')).toHaveCount(20);
  await expect(page.getByTestId('projection')).toContainText('path alone');
});

test('a large problem picks the revised engine and says so', async ({ page }) => {
  await example(page, 'transportation');
  await expect(page.getByTestId('engine-note')).toContainText('revised engine');
  await expect(page.getByTestId('factors').locator('svg')).toHaveCount(3);
  await expect(page.getByRole('group', { name: 'infeasibility against pivot' })).toBeVisible();
  expect(await page.locator('td').count()).toBeLessThan(1000);
});
