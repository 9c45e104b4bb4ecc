import { button, editor, linkOf, open, stepCount } from './support/app.ts';
import { expect, test } from './support/browser.ts';

test.beforeEach(({ page }) => open(page));

async function view(page, name) {
  await button(page, 'Growth').click();
  await page.getByRole('radio', { name }).click();
}

const cell = (page, name) => page.getByRole('button', { name: new RegExp(`^${name}\\.`) });

test('ε deforms the unit cube while the path follows', async ({ page }) => {
  await button(page, 'Worst cases').click();
  await page.getByLabel('Family').selectOption('klee-minty-unit');
  await expect(editor(page)).toContainText('1/3 x1');
  await page.getByRole('slider', { name: /ε/ }).fill('0');
  await expect(stepCount(page)).toHaveText('0 / 1');
  await page.getByRole('slider', { name: /ε/ }).fill('15');
  await expect(stepCount(page)).toHaveText('0 / 7');
});

test('growth streams in, marks a run that hit the limit, and a point opens its walk', async ({ page }) => {
  await view(page, 'Pivots against size');
  await expect(page.getByRole('row', { name: /^Dantzig/ })).toHaveText(/Dantzig124,095/);
  await page.getByLabel('Pivot limit').fill('1000');
  await expect(page.getByRole('row', { name: /^Dantzig/ })).toHaveText(/Dantzig10over 1,000/);
  await expect(page.locator('[data-series="Dantzig"] [data-at-least]')).toHaveCount(1);
  await page.getByRole('button', { name: /^Dantzig, n = 7,/ }).click();
  await expect(stepCount(page)).toHaveText('0 / 127');
  await expect(page.getByTestId('projection')).toContainText('A projection of 7 dimensions');
});

test('a growth run can be cancelled, and keeps what it has', async ({ page }) => {
  await view(page, 'Pivots against size');
  await page.getByLabel('Up to n =').fill('100');
  await expect(page.getByRole('button', { name: /^Dantzig, n = 13,/ })).toBeAttached();
  await button(page, 'Cancel').click();
  await expect(page.getByTestId('growth-state')).toHaveAttribute('data-state', 'cancelled');
  await expect(page.getByRole('button', { name: /^Dantzig, n = 13,/ })).toBeAttached();
});

test('the plot of a family has its own axis, its own reference and the rule of its lesson', async ({ page }) => {
  await view(page, 'Pivots against size');
  await page.getByLabel('Family').selectOption('goldfarb');
  await expect(page.locator('[data-series="Shadow vertex"]')).toBeAttached();
  await page.getByRole('checkbox', { name: 'Shadow vertex' }).uncheck();
  await expect(button(page, 'Plot Shadow vertex')).toBeVisible();
  await page.getByLabel('Family').selectOption('hexagon-tower');
  await expect(page.getByRole('group', { name: /against levels n$/ })).toContainText('4·2ⁿ − 3');
  await button(page, 'none').click();
  await expect(page.getByText('Choose the rules to plot.')).toBeVisible();
});

test('the table fills in, can be cancelled, takes a formula, and a cell opens its plot and walk', async ({ page }) => {
  await button(page, 'Growth').click();
  await expect(cell(page, 'Dantzig on Klee–Minty cube')).toHaveText('×2.0016,383 at 14');
  await button(page, 'Cancel').click();
  await expect(cell(page, 'Random facet on Arch')).toHaveAttribute('data-verdict', 'waiting');
  await expect(cell(page, 'Dantzig on Klee–Minty cube')).toHaveAttribute('data-verdict', 'exponential');

  await cell(page, 'Greatest improvement on Hexagon tower').click();
  await expect(page.getByTestId('cell-sentence')).toContainText('Measured as exponential');
  await page.getByRole('button', { name: /^Greatest improvement, n = 3,/ }).click();
  await expect(page.getByTestId('cell-walk')).toHaveText('The walk at 3 levels: 29 pivots');
  await button(page, 'Step through it').click();
  await expect(stepCount(page)).toHaveText('0 / 29');
  await expect(page.getByLabel('Pivot rule')).toHaveValue('greatest-improvement');

  await button(page, 'Growth').click();
  await button(page, 'A rule of your own').click();
  await page.getByLabel('Score').fill('cost');
  await button(page, 'Add').click();
  await expect(cell(page, 'cost on Hexagon tower')).toBeInViewport();
  await expect(cell(page, 'cost on Klee–Minty cube')).toHaveText('×2.0016,383 at 14');
  await button(page, 'Remove cost').click();
  await expect(cell(page, 'cost on Klee–Minty cube')).toHaveCount(0);
  await expect(cell(page, 'Dantzig on Hexagon tower')).toHaveAttribute('aria-pressed', 'true');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(page, 'cost on Hexagon tower')).toHaveAttribute('aria-pressed', 'true');
});

test('a search that is stopped leaves its record in the editor, and in a link', async ({ page }) => {
  await view(page, 'Find a worst case');
  await page.getByLabel('Variables').fill('6');
  await expect(page.getByTestId('ceiling')).toHaveText('111');
  await button(page, 'Search').click();
  await expect(page.getByTestId('best')).toHaveText(/^\d\d$/);
  await button(page, 'Stop').click();
  const pivots = await page.getByTestId('best').textContent();
  await expect(page.getByTestId('search-picture')).toContainText(`takes ${pivots} pivots`);
  const link = await linkOf(page);
  await button(page, 'Walk').click();
  await expect(stepCount(page)).toHaveText(`0 / ${pivots}`);
  await expect(page.getByLabel('Pivot rule')).toHaveValue('steepest-edge');
  await page.goto('about:blank');
  await open(page, link);
  await expect(page.getByTestId('best')).toHaveText(pivots);
});

test('a search for a formula ends by itself at the most that the size allows', async ({ page }) => {
  await view(page, 'Find a worst case');
  await page.getByLabel('Pivot rule').selectOption({ label: 'Your own formula…' });
  await page.getByLabel('Variables').fill('2');
  await page.getByLabel('Rows').fill('2');
  await button(page, 'Search').click();
  await button(page, 'Step through it').click();
  await expect(stepCount(page)).toHaveText('0 / 3');
});

test('noise shortens the walk, in the fold and in the chart', async ({ page }) => {
  await button(page, 'Worst cases').click();
  await page.getByLabel('Dimension', { exact: true }).fill('10');
  await expect(stepCount(page)).toHaveText('0 / 1,023');
  await page.getByRole('slider', { name: /^Noise/ }).fill('6');
  await expect(stepCount(page)).toHaveText('113 / 113');
  await button(page, 'Chart the pivots against σ').click();
  await expect(page.getByTestId('noise-walk')).toHaveText('Dantzig takes 113 pivots');
  await expect(page.getByTestId('noise-sentence')).toContainText('falls from 1,023 pivots to 12');
  await page.getByRole('slider', { name: /^Noise/ }).fill('-1');
  await expect(page.getByTestId('noise-walk')).toHaveText('Dantzig takes 1,023 pivots');
});

test('a counter loads with its rule, and its bits count', async ({ page }) => {
  await button(page, 'Worst cases').click();
  await page.getByLabel('Family').selectOption('disser-friedmann-hopp');
  await expect(stepCount(page)).toHaveText('0 / 173');
  await page.getByRole('slider', { name: 'Step' }).fill('140');
  await expect(page.getByTestId('counter')).toContainText('111, during the carry from 5 to 6');
  await page.getByLabel('Bits', { exact: true }).fill('4');
  await expect(stepCount(page)).toHaveText('0 / 501');
  await expect(page.locator('[data-count]')).not.toHaveCount(0);
  await expect(page.getByTestId('counter')).toContainText('0000');
  await button(page, 'Last step').click();
  await expect(page.getByTestId('counter')).toContainText('1111, which is 15');
});
