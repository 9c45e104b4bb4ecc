import {
  button,
  centreOf,
  downloaded,
  editor,
  example,
  labels,
  linkOf,
  linkTo,
  open,
  paste,
  plotted,
  settled,
  stepCount,
  topic,
  type,
} from './support/app.ts';
import { expect, test } from './support/browser.ts';

const BEAMS = 'min 0.4 x1 + 0.5 x2\n0.3 x1 + 0.1 x2 <= 2.7\n0.5 x1 + 0.5 x2 = 6\n0.6 x1 + 0.4 x2 >= 6';

const question = (page) => page.getByTestId('question');
const refusal = (page) => page.getByTestId('refusal');
const answer = (page, name) =>
  page.getByRole('group', { name: 'Variables' }).getByRole('button', { name, exact: true });
const clickAt = async (page, point) => {
  const { x, y } = await plotted(page, point);
  await page.mouse.click(x, y);
};
const arrivedAt = (page, step) => expect(stepCount(page)).toHaveText(`${step} / ${step}`);
const pivot = async (page, first, second, step) => {
  await answer(page, first).click();
  await answer(page, second).click();
  await arrivedAt(page, step);
};
const practise = async (page) => {
  await button(page, 'Practice').click();
  await button(page, 'Practise').click();
  await question(page).waitFor();
};

async function expectNothingGivenAway(page) {
  await expect(question(page)).toHaveText('Which variable enters?');
  await expect(page.locator('.pivot-element, .pivot-column, .winner, .ratio')).toHaveCount(0);
  await expect(page.getByTestId('explanation').or(page.getByTestId('verdict'))).toHaveCount(0);
  await expect(page.getByTestId('announcer')).toHaveText(/^Step (\d+) of \1, z = \d+\. $/);
  await expect(page.locator('.stage [data-label]').filter({ hasText: /enters|optim/ })).toHaveCount(0);
}

test.beforeEach(({ page }) => open(page));

test('an exercise is made, opened from its link, and worked to its end with mistakes', async ({ page }) => {
  await topic(page, 'Practice', 'New exercise');
  await page.getByLabel('Kind').selectOption('unbounded');
  await page.getByLabel('Pivots', { exact: true }).fill('1');
  await button(page, 'Make the exercise').click();
  await question(page).waitFor();
  const sheet = `${await downloaded(page, button(page, 'Markdown'))}`;
  expect(sheet).toMatch(/^# Exercise.*# Solution.*After pivot 1.*Unbounded/s);
  expect(sheet).not.toContain('After pivot 2');
  const text = await editor(page).innerText();
  const link = await page.getByLabel('Practice link').inputValue();

  await page.evaluate(() => [localStorage, sessionStorage].map((storage) => storage.clear()));
  await page.goto('about:blank');
  await open(page, link);
  expect(await editor(page).innerText()).toBe(text);
  await expectNothingGivenAway(page);
  await topic(page, 'Practice', 'New exercise');
  await expect(page.getByLabel('Kind')).toHaveValue('plain');
  await button(page, 'The only optimum').click();
  await expect(refusal(page)).toContainText('can improve the objective');
  // max 4 x1 + 2 x2, where x1 has a negative entry in the first two rows.
  await answer(page, 'x1').click();
  await answer(page, 'y_r1').click();
  await expect(refusal(page)).toContainText('leads away from r1');
  await answer(page, 'y_r3').click();
  await arrivedAt(page, 1);
  await answer(page, 'x2').click();
  await button(page, 'Unbounded').click();
  await expect(page.getByTestId('practice-offer')).toHaveText('Right: the problem is unbounded.');
  await expect(page.getByTestId('verdict')).toContainText('Nothing stops the ray');
});

test('a student fills in a tableau, takes hints, and says why it stops; links and undo hold each stage', async ({
  page,
}) => {
  await example(page, 'by-hand');
  await expectNothingGivenAway(page);
  await page.getByLabel('I fill in each next tableau').check();
  await button(page, 'The edge of x2').press('Enter');
  await expect(question(page)).toBeFocused();
  await expect(page.locator('td.ratio')).toHaveText(['', '18', '14', '24']);
  await button(page, 'Hint').click();
  await expect(page.getByTestId('hint')).toHaveCount(1);
  await page.getByRole('button', { name: /y_B leaves/ }).click();

  const fields = page.getByRole('region', { name: 'The next tableau' }).getByRole('textbox');
  const entries = ['5/3', '-2/3', '-28', '4/3', '-1/3', '4', '0.667', '1/3', '14.0', '7/3', '−1/3', '10'];
  for (const [i, entry] of entries.entries()) await fields.nth(i).fill(entry);
  await fields.last().press('Enter');
  await expect(refusal(page)).toContainText('close, but not exact');
  const link = await linkOf(page);
  await page.goto('about:blank');
  await open(page, link);
  await expect(page.getByText('11 of 12 right')).toBeVisible();
  await fields.nth(6).fill('4/6');
  await button(page, 'Check').click();
  await arrivedAt(page, 1);
  await button(page, 'Undo').click();
  await expect(fields.nth(6)).toHaveValue('4/6');
  await page.getByLabel('I fill in each next tableau').uncheck();
  await button(page, 'Fill it in for me').click();
  await arrivedAt(page, 1);

  await pivot(page, 'x1', 'y_A', 2);
  await expectNothingGivenAway(page);
  await button(page, 'Several optima').click();
  await expect(refusal(page)).toContainText('There is none');
  await button(page, 'The only optimum').click();
  await expect(page.getByTestId('verdict')).toContainText('z = 33');
});

test('a wrong pivot is explained, followed and taken back, and the rule finishes', async ({ page }) => {
  await example(page, 'by-hand');
  await page.getByRole('button', { name: /x1 enters/ }).click();
  await page.getByRole('button', { name: /y_A leaves/ }).click();
  await expect(refusal(page)).toContainText('runs through C');
  await expect(labels(page, 'text').getByText(/\(9, 0\)/)).toBeVisible();
  await button(page, 'See where it leads').click();
  await expect(page.getByTestId('mistake')).toContainText('breaks C');
  await button(page, 'Take back').click();
  await arrivedAt(page, 0);
  await clickAt(page, [0, 9]);
  await expect(question(page)).toContainText('x2 enters');
  await clickAt(page, [6, 10]);
  await expect(page.getByTestId('position')).toContainText('(0, 14)');
  await button(page, 'Let the rule finish').click();
  await expect(page.getByTestId('verdict')).toContainText('z = 33');
  await button(page, 'Compare').click();
  await expect(
    page
      .getByRole('row', { name: /^Your path/ })
      .locator('td')
      .first(),
  ).toHaveText('2');
});

test('the rule finishes from a wrong pivot, and a pasted problem keeps nothing of the practice', async ({ page }) => {
  await example(page, 'by-hand');
  await answer(page, 'x1').click();
  await answer(page, 'y_B').click();
  await button(page, 'See where it leads').click();
  await arrivedAt(page, 1);
  await button(page, 'Let the rule finish').click();
  await expect(page.getByTestId('verdict')).toContainText('z = 33');
  await button(page, 'Start again').click();
  await answer(page, 'x2').click();
  await paste(page, BEAMS);
  await expect(page.getByTestId('explanation')).toBeVisible();
  await button(page, 'Practise').click();
  await expect(question(page)).toHaveText('Which variable enters?');
});

test('phase I ends when the student says so, and another method starts the practice again', async ({ page }) => {
  await type(page, 'min 2 x1 + 3 x2\nA: x1 + x2 >= 4');
  await practise(page);
  await pivot(page, 'x2', 'a_A', 1);
  await expect(page.locator('.phase')).toHaveText('Phase I');
  await button(page, 'Phase I is over').click();
  await expect(page.locator('.phase')).toHaveText('Phase II');
  await button(page, 'Method').click();
  await page.getByLabel('Method', { exact: true }).selectOption('dual');
  await expect(question(page)).toHaveText('Which variable leaves?');
  await pivot(page, 'y_A', 'x1', 1);
  await button(page, 'The only optimum').click();
  await expect(page.getByTestId('verdict')).toContainText('z = 8');
});

test('a refusal brings the row that it cites into a large tableau', async ({ page }) => {
  const rows = Array.from({ length: 40 }, (_, i) => `${i + 1} x + ${40 - i} y <= ${400 + 3 * i}`);
  await type(page, ['max 3 x + 2 y', ...rows].join('\n'));
  await practise(page);
  await answer(page, 'x').click();
  const cited = page.getByRole('region', { name: 'Equations', exact: true }).getByRole('row', { name: /r40/ });
  await expect(cited).toHaveCount(0);
  await answer(page, 'y_r2').click();
  await expect(refusal(page)).toContainText('yr40 reaches 0 sooner');
  await expect(cited).toBeInViewport();
});

test('in 3D a click on the short edge leads to the optimum at once, and any vertex is a start', async ({ page }) => {
  await practise(page);
  await settled(page);
  const origin = await centreOf(labels(page, 'badge'));
  await page.mouse.click(origin.x, origin.y - 220);
  await answer(page, 'y_C').click();
  await arrivedAt(page, 1);
  await button(page, 'The only optimum').click();
  await expect(page.getByTestId('verdict')).toContainText('z = 125');
  await page.getByLabel('Start from').selectOption({ label: '(5,\u00a00,\u00a085)' });
  await expect(page.getByTestId('position')).toContainText('(5, 0, 85)');
});

test('a version 1 link opens on its pivots by hand, paused or at their optimum', async ({ page }) => {
  const linkWith = (...entering) => {
    const stored = {
      version: 1,
      text: 'max 3 x1 + 2 x2\nA: 2 x1 + x2 <= 18\nB: 2 x1 + 3 x2 <= 42\nC: 3 x1 + x2 <= 24',
      settings: {
        rule: 'dantzig',
        byHand: { pivots: entering.map((name) => ({ entering: name, leaving: null })), pause: true },
      },
      step: entering.length,
      view: { tab: 'walk', unfolded: ['hand'] },
      race: { rules: [] },
      growth: { rules: [] },
    };
    return linkTo(stored);
  };
  await open(page, linkWith('x2'));
  await expect(page.getByTestId('position')).toContainText('(0, 14)');
  await expect(question(page)).toHaveText('Which variable enters?');
  await open(page, linkWith('x2', 'x1'));
  await expect(page.getByTestId('verdict')).toContainText('z = 33');
});
