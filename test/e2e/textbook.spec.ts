import AxeBuilder from '@axe-core/playwright';
import { GALLERY } from '../../src/problem/gallery.ts';
import { button, downloaded, example, labels, open, settled, stepCount, type } from './support/app.ts';
import { expect, test } from './support/browser.ts';

const WINDOWS = 'max 3 x1 + 5 x2\nx1 <= 4\n2 x2 <= 12\n3 x1 + 2 x2 <= 18';
const BEAMS = 'min 0.4 x1 + 0.5 x2\n0.3 x1 + 0.1 x2 <= 2.7\n0.5 x1 + 0.5 x2 = 6\n0.6 x1 + 0.4 x2 >= 6';
const WHOLE = 'max 5 x1 + 8 x2\nx1 + x2 <= 6\n5 x1 + 9 x2 <= 45\nint x1, x2';

const equations = (page) => page.getByRole('region', { name: 'Equations', exact: true });

async function asIn(page, name) {
  await button(page, 'As in…').click();
  await page.getByRole('radio', { name }).check();
  await page.keyboard.press('Escape');
}

test.beforeEach(({ page }) => open(page));

test('a notation reaches the tableau, the sentence, the picture and the exports, and is remembered', async ({
  page,
}) => {
  await type(page, WINDOWS);
  await asIn(page, 'Hillier–Lieberman');
  await expect(equations(page).getByRole('row').nth(1)).toHaveText('Z−3−50000');
  await expect(page.getByTestId('explanation')).toContainText('x4 leaves');
  await expect(labels(page, 'name').filter({ hasText: 'max Z' })).toHaveCount(1);
  await expect(stepCount(page)).toHaveText('0 / 2');
  await button(page, 'Export').click();
  expect(`${await downloaded(page, button(page, 'Markdown'))}`).toContain('| Z | 0 | 0 | 0 | 3/2 | 1 | 36 |');
  await page.keyboard.press('Escape');

  await example(page, 'production');
  await expect(equations(page).getByRole('row').first()).toContainText('x1x2x3x4x5');
  await page.reload();
  await expect(equations(page).getByRole('row').first()).toContainText('x1x2x3x4x5');
});

test('an equality’s column is marked as fixed, and Big-M has its entries in M', async ({ page }) => {
  await type(page, BEAMS);
  await button(page, 'Last step').click();
  await expect(equations(page).getByRole('columnheader', { name: /fixed/ })).toHaveText('yr2fixed');
  await expect(page.getByTestId('legend')).toContainText('yr2 is fixed, so it never enters');
  await button(page, 'Method').click();
  await page.locator('select:has(option[value="big-m"])').selectOption('big-m');
  await settled(page);
  await button(page, 'First step').click();
  await expect(equations(page).getByRole('row').nth(1)).toContainText(/−11\/10\sM\s\+\s2\/5/);
});

test('a problem typed with its slacks is offered their columns', async ({ page }) => {
  await type(page, 'max 3 x1 + 5 x2\nx1 + x3 = 4\n2 x2 + x4 = 12\n3 x1 + 2 x2 + x5 = 18');
  await button(page, 'Start from there').click();
  await expect(stepCount(page)).toHaveText('0 / 2');
  await expect(equations(page).getByRole('rowheader')).toHaveText(['−z', 'x3', 'x4', 'x5']);
  await expect(page.getByTestId('unit-columns')).toHaveCount(0);
});

test('the arithmetic of a pivot: row operations, four numbers and matrices', async ({ page }) => {
  await type(page, WINDOWS);
  await button(page, 'Arithmetic').click();
  await expect(page.getByTestId('operations')).toContainText(/R3\s←\sR3 − 2\sR2/);
  await button(page, 'Step forward').click();
  await expect(stepCount(page)).toHaveText('1 / 2');
  const value = equations(page).getByRole('row').last().getByRole('button').last();
  await value.hover();
  await expect(page.getByTestId('origin')).toContainText('18 − 2 × 12 ÷ 2 = 6');
  await button(page, 'This step in matrices').click();
  await expect(page.getByTestId('origin')).toHaveCount(0);
  await expect(page.getByRole('region', { name: 'Matrices, part 2' })).toContainText('05/20');
  await value.focus();
  await expect(page.getByTestId('origin')).toBeVisible();
});

test('a cut shows its source row', async ({ page }) => {
  await type(page, WHOLE);
  await button(page, 'Gomory cuts').click();
  await button(page, 'Add a cut').click();
  await expect(page.getByTestId('derivation')).toContainText(/x2 − 5\/4\syr1 \+ 1\/4\syr2 = 15\/4/);
  await expect(page.getByTestId('derivation')).toContainText('(that of −5/4 is 3/4)');
});

test('the worked solution has a picture a step and the integer answer, and is all that prints', async ({ page }) => {
  await type(page, WHOLE);
  await button(page, 'Arithmetic').click();
  await button(page, 'Open the worked solution').click();
  const sheet = page.getByRole('dialog', { name: 'Worked solution' });
  await expect(sheet).toContainText(/In whole numbers: z\s=\s40/);
  await expect(sheet.locator('figure svg')).toHaveCount(3);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByTestId('stage')).toBeHidden();
  const pages = (await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g);
  expect(pages.length).toBeGreaterThan(1);
  await page.emulateMedia({ media: 'screen' });
  await page.keyboard.press('Escape');
  await expect(sheet).toHaveCount(0);
});

test('the menu, the arithmetic and the worked solution have no fault that axe finds', async ({ page }) => {
  const faults = async () =>
    (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  await type(page, BEAMS);
  await asIn(page, 'Cj − Zj');
  await button(page, 'Step forward').click();
  for (const name of ['Arithmetic', 'From the problem to the first tableau', 'This step in matrices', 'As in…']) {
    await button(page, name).click();
  }
  await page.getByRole('radio', { name: 'Chvátal' }).waitFor();
  expect(await faults()).toEqual([]);
  await page.keyboard.press('Escape');
  await button(page, 'Open the worked solution').click();
  await page.locator('figure svg').first().waitFor();
  expect(await faults()).toEqual([]);
});

test('a basis kept for a warm start is named, and the last tableau says why it is the last', async ({ page }) => {
  await example(page, 'warm-start');
  await expect(page.getByTestId('chosen-start')).toContainText('warm start');
  await button(page, 'Start as usual').click();
  await expect(page.getByTestId('position')).toContainText('(0, 0)');
  await button(page, 'Last step').click();
  await button(page, 'Arithmetic').click();
  await expect(page.getByTestId('stop')).toContainText('No variable that may rise has a positive entry');
});

test('a start from a chosen vertex is named, and can be taken back', async ({ page }) => {
  await example(page, GALLERY.find(({ startAt }) => startAt).id);
  await button(page, 'Start as usual').click();
  await expect(page.getByTestId('chosen-start')).toHaveCount(0);
});
