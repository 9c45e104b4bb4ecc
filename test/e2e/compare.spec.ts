import { writeText } from '../../src/formats/text/write.ts';
import { generate } from '../../src/problem/families/list.ts';
import {
  button,
  centreOf,
  downloaded,
  example,
  inkAt,
  labels,
  open,
  PRODUCTION,
  plotted,
  type,
} from './support/app.ts';
import { expect, test } from './support/browser.ts';

const column = (page, n) => page.locator(`.race-table tbody tr > :nth-child(${n})`);
const row = (page, name) => page.getByRole('row', { name: new RegExp(`^${name}`) });
const verdict = (page) => page.getByTestId('race-verdict');
const rule = (page, name) => page.getByRole('checkbox', { name, exact: true });

const MIXTURE = 'min 4 a + 5 b\n3 a + b <= 27\na + b = 12\n3 a + 2 b >= 30';

/** The cells and titles that reach past the column of results, or into a neighbour. */
const lostCells = (page) =>
  page.locator('.race-table').evaluate((table) => {
    const extentOf = (node) => {
      const range = document.createRange();
      range.selectNodeContents(node);
      return range.getBoundingClientRect();
    };
    const { left, right } = table.closest('.side').getBoundingClientRect();
    return [...table.querySelectorAll('td, thead th')]
      .filter((cell) => {
        const [own, before] = [cell, cell.previousElementSibling].map((one) => one?.textContent && extentOf(one));
        return (
          own &&
          (own.left < left || own.right > right || (before && before.bottom > own.top + 2 && before.right > own.left))
        );
      })
      .map((cell) => cell.textContent);
  });

test.beforeEach(async ({ page }) => {
  await open(page);
  await button(page, 'Compare').click();
});

test('four rules race between the best and the worst that was possible', async ({ page }) => {
  await expect(column(page, 1)).toHaveText([
    'Shortest possible',
    'Steepest edge',
    'Random edge',
    'Bland',
    'Dantzig',
    'Longest possible',
  ]);
  await expect(column(page, 2)).toHaveText(['1', '1', /±/, '5', '7', '7']);
  await expect(page.getByTestId('possible')).toContainText('exactly 37/12');
  await button(page, 'pivots↑').click();
  await expect(column(page, 1).first()).toHaveText('Longest possible');

  await page.getByRole('radio', { name: 'Side by side' }).check();
  await button(page, 'Last step').click();
  await expect(page.locator('canvas')).toHaveCount(1);
  await expect(labels(page, 'name').filter({ hasText: 'x3' })).toHaveCount(4);
  await expect(labels(page, 'heading')).toHaveText(['1 pivot', '3 pivots', '5 pivots', '7 pivots']);

  expect(`${await downloaded(page, button(page, 'Table as CSV'))}`).toMatch(/^bland,optimal,125,5,/m);
  expect(`${await downloaded(page, button(page, 'Chart as SVG'))}`).toMatch(/^<svg(?!.*var\().*Steepest edge/s);
});

test('all 16 rules share five small pictures, and the chart and every column stay in view', async ({ page }) => {
  await button(page, 'all').click();
  await expect(verdict(page)).toContainText('All 16 rules');
  await expect(labels(page, 'heading')).toHaveCount(5);
  await expect(labels(page, 'key')).toHaveCount(16);
  await expect(labels(page, 'tick')).toHaveCount(0);
  expect((await page.locator('[data-series^="Dantzig"]').boundingBox()).height).toBeGreaterThan(100);

  await type(page, MIXTURE);
  await expect(button(page, /^in phase/)).toBeVisible();
  for (const width of [1440, 1130, 1024]) {
    await page.setViewportSize({ width, height: 768 });
    await expect.poll(() => lostCells(page)).toEqual([]);
  }
  await button(page, 'none').click();
  await expect(verdict(page)).toHaveText('Choose the rules that race.');
  await expect(column(page, 1)).toHaveText(['Shortest possible', 'Longest possible']);
});

test('a path lies on its edges, and comes forward by pointer and by keyboard', async ({ page }) => {
  await type(page, PRODUCTION);
  await button(page, 'all').click();
  await expect(verdict(page)).toContainText('by 2 different paths');
  await button(page, 'Last step').click();
  const onDantzig = await plotted(page, [0, 45]);
  await expect.poll(() => inkAt(page, onDantzig, 'series-0')).toBeGreaterThan(0.15);

  await row(page, 'Zadeh').hover();
  await expect(labels(page, 'badge')).toHaveText(['0', '2', '1']);
  await expect.poll(() => inkAt(page, onDantzig, 'series-0')).toBe(0);
  expect(await inkAt(page, await plotted(page, [30, 0]), 'series-14')).toBeGreaterThan(0.15);

  await page.mouse.move(onDantzig.x, onDantzig.y);
  await expect(row(page, 'Devex')).toHaveAttribute('data-forward');
  const name = await centreOf(labels(page, 'key').getByText('Bland'));
  await page.mouse.move(name.x, name.y);
  await expect(row(page, 'Zadeh')).toHaveAttribute('data-forward');

  await page.mouse.move(0, 0);
  await expect(labels(page, 'badge')).toHaveCount(0);
  await row(page, 'Random facet').focus();
  await page.keyboard.press('ArrowDown');
  await expect(row(page, 'Dantzig')).toBeFocused();
  await expect(labels(page, 'badge')).toHaveCount(4);
});

test('a formula and the interior-point method join the race, and the formula keeps its look', async ({ page }) => {
  await button(page, 'A rule of your own').click();
  await page.getByLabel('Score').fill('cost /');
  await expect(page.getByRole('alert')).toContainText('Column');
  for (const formula of ['step', '-index']) {
    await page.getByLabel('Score').fill(formula);
    await button(page, 'Add').click();
  }
  await page.getByLabel('Interior-point method').check();
  await expect(row(page, '-index').locator('td').first()).toHaveText('5');
  await expect(row(page, 'Interior point')).toContainText('floating point');

  const look = await row(page, '-index').locator('svg').innerHTML();
  await rule(page, 'step').uncheck();
  await expect(row(page, 'step')).toHaveCount(0);
  expect(await row(page, '-index').locator('svg').innerHTML()).toBe(look);
  await button(page, 'Walk').click();
  await page.getByLabel('Pivot rule').selectOption('score:-index');
  await expect.poll(() => page.locator('.rule-settings .rule-marker').innerHTML()).toBe(look);
});

test('a large problem races as a chart, with its profile and the limit that applied', async ({ page }) => {
  await type(page, writeText(generate('random', 60, { rows: '60' })));
  await expect(page.getByTestId('race-profile')).toContainText('solver profile');
  await expect(page.locator('.picture [data-series]')).toHaveCount(4);
  await expect.poll(() => lostCells(page)).toEqual([]);

  await button(page, 'A rule of your own').click();
  await page.getByLabel('Score').fill('-cost');
  await button(page, 'Add').click();
  await expect(page.getByTestId('race-limit')).toContainText(/limit is 1,200 .* not the 4,194,304/);
  await expect(row(page, '-cost')).toContainText(/>\s1,200/);
  await button(page, 'Race to that limit').click();
  await expect(verdict(page)).toContainText('All 5 rules reach');
  await expect(page.getByTestId('race-limit')).toHaveCount(0);

  await button(page, 'Method').click();
  await page.getByLabel('Pivot limit', { exact: true }).fill('3');
  await expect(page.getByTestId('race-limit')).toHaveText('The pivot limit is 3, as set under Method.');
  await expect(row(page, 'Bland')).toContainText('stopped at the pivot limit');
});

test('a cancelled race has no figures for the rules that had not run', async ({ page }) => {
  await button(page, 'Walk').click();
  await page.getByLabel('Pivot rule').selectOption('steepest-edge');
  await type(page, writeText(generate('klee-minty', 30)));
  await button(page, 'Compare').click();
  await button(page, 'none').click();
  await rule(page, 'Steepest edge').check();
  await expect(verdict(page)).toContainText('Steepest edge reaches');
  await rule(page, 'Dantzig').check();
  await rule(page, 'Steepest edge').uncheck();
  await button(page, 'Cancel').click();
  await expect(page.locator('.race-table tbody tr')).toHaveText(['Dantzignot run']);
  await expect(verdict(page)).toHaveCount(0);
});

test('where a rule cycles it has no count, and there is no longest path', async ({ page }) => {
  await example(page, 'cycle');
  await expect(row(page, 'Dantzig')).toContainText(/∞.*cycles/);
  await expect(page.getByTestId('possible')).toContainText('there is no longest');
  await expect(row(page, 'Longest')).toHaveCount(0);
});
