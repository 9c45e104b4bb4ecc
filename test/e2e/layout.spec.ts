import { PRESETS } from '../../src/explain/notation/notation.ts';
import {
  button,
  dragBy,
  editor,
  linkTo,
  open,
  PRODUCTION,
  seriousFaults,
  settled,
  stepCount,
  TOPICS,
  topic,
} from './support/app.ts';
import { expect, test } from './support/browser.ts';

const FEED = `min 12 wheat_tonnes + 9.5 barley_tonnes + 14 soybean_meal
crude_protein: 0.12 wheat_tonnes + 0.1 barley_tonnes + 0.44 soybean_meal >= 18
metabolic_energy: 3.1 wheat_tonnes + 2.7 barley_tonnes + 2.3 soybean_meal >= 270
batch_weight: wheat_tonnes + barley_tonnes + soybean_meal = 100
barley_supply: barley_tonnes <= 30`;

const row = (page) => page.getByRole('group', { name: 'Topics' });
const openTopics = (page) => row(page).getByRole('button', { expanded: true });
const equations = (page) => page.getByRole('region', { name: 'Equations', exact: true });
const hiddenWidth = (box) => box.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
const pageOverflow = (page) =>
  page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return [scrollWidth - innerWidth, scrollHeight - innerHeight];
  });

/** The cells that are cut off at a side of the box, or lie under another cell. */
const obscured = (box, cells) =>
  box.evaluate(
    (scroller, selector) =>
      [...scroller.querySelectorAll(selector)].flatMap((cell) => {
        const { left, right, top, bottom } = cell.getBoundingClientRect();
        const [y, frame] = [(top + bottom) / 2, scroller.getBoundingClientRect()];
        if (y < frame.top + 60 || y > frame.bottom) return [];
        const isSeen = [left + 3, right - 3].every((x) => cell.contains(document.elementFromPoint(x, y)));
        return isSeen ? [] : cell.textContent;
      }),
    cells,
  );

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

test.describe('at 1024 × 768', () => {
  test.use({ viewport: { width: 1024, height: 768 } });

  test('the first screen has no fold, and one line of topics of which one is open at a time', async ({ page }) => {
    await open(page);
    await expect(page.locator('.fold')).toHaveCount(0);
    await expect(row(page).getByRole('button')).toHaveText(TOPICS);
    await expect(row(page)).toBeInViewport({ ratio: 1 });
    expect(await hiddenWidth(row(page))).toBe(0);
    for (const title of TOPICS) {
      await topic(page, title);
      await expect(openTopics(page)).toHaveText([title]);
      await expect(page.locator('.topic')).toHaveAccessibleName(title);
      await expect(page.locator('.topic')).toBeInViewport();
    }
    await openTopics(page).click();
    await expect(page.locator('.topic')).toHaveCount(0);
  });

  test('a presentation shows every family of the Growth table', async ({ page }) => {
    await open(page);
    await button(page, 'Presentation mode').click();
    await button(page, 'Growth').click();
    expect(await hiddenWidth(page.locator('.rule-table .scroller'))).toBe(0);
  });

  test('the offer to go back to one’s own problem leaves with the next click elsewhere', async ({ page }) => {
    await open(page, linkTo({ text: FEED }));
    await page.goto(linkTo({ text: 'max x\nx <= 7' }));
    await expect(button(page, 'Back to mine')).toBeVisible();
    await topic(page, 'Charts');
    await expect(page.getByTestId('notice')).toBeEmpty();
  });

  test('a presentation states the problem, and shows the whole step without scrolling', async ({ page }) => {
    await open(page);
    await button(page, 'Presentation mode').click();
    const problem = page.getByRole('region', { name: 'Problem' });
    await expect(problem.getByRole('listitem')).toHaveText([
      /^max\s4\sx1 \+ 2\sx2 \+ x3$/,
      /^A:\sx1 ≤\s5$/,
      /^B:/,
      /^C:.*≤\s125$/,
      'x1, x2, x3 ≥ 0',
    ]);
    for (const part of [problem.getByRole('list'), equations(page), row(page), button(page, 'Play')])
      await expect(part).toBeInViewport({ ratio: 1 });
    expect(await pageOverflow(page)).toEqual([0, 0]);
    expect(await seriousFaults(page)).toEqual([]);
  });
});

test('a link of format 2 with folds of several topics shows just those, until a topic is chosen', async ({ page }) => {
  await open(page, linkTo({ text: PRODUCTION, view: { unfolded: ['solver', 'warm', 'duality', 'more', 'interior'] } }));
  await expect(openTopics(page)).toHaveText(['What if', 'Duality', 'Paths']);
  for (const part of [page.getByLabel('Ties'), button(page, 'Keep this optimum'), page.getByTestId('cone')])
    await expect(part).toBeVisible();
  await expect(page.locator('.fold [aria-expanded="true"]')).toHaveText(['Warm start', 'Through the interior']);
  await button(page, 'Warm start').click();
  await expect(openTopics(page)).toHaveCount(3);
  await topic(page, 'Charts');
  await expect(openTopics(page)).toHaveText(['Charts']);
});

test('the columns follow the pointer and the keys, fit the tableau, and are remembered', async ({ page }) => {
  await open(page, linkTo({ text: FEED }));
  const widthOf = async (side) => Math.round((await page.locator(`.side.${side}`).boundingBox()).width);
  const [left, right] = await page.getByRole('separator').all();
  const [input, results] = [await widthOf('input'), await widthOf('results')];
  await dragBy(page, left, -60, 0);
  expect(Math.abs((await widthOf('input')) - input + 60)).toBeLessThan(5);
  await right.press('ArrowLeft');
  expect(await widthOf('results')).toBe(results + 24);
  await right.press('ArrowRight');
  await expect(stepCount(page)).toHaveText(/^0 \//);

  expect(await hiddenWidth(equations(page))).toBeGreaterThan(0);
  await button(page, 'Widen the column for the tableau').click();
  await expect.poll(() => hiddenWidth(equations(page))).toBe(0);
  await expect(button(page, 'Widen the column for the tableau')).toBeHidden();

  const chosen = [await widthOf('input'), await widthOf('results')];
  await page.reload();
  await equations(page).waitFor();
  expect([await widthOf('input'), await widthOf('results')]).toEqual(chosen);
  await right.dblclick();
  expect(await widthOf('results')).toBe(results);
  await dragBy(page, right, -2000, 0);
  expect((await page.locator('.picture').boundingBox()).width).toBeGreaterThan(250);
});

test('the labels and values of a wide tableau stay in view, in every notation and form', async ({ page }) => {
  await open(page, linkTo({ text: FEED, step: 1 }));
  for (const { title, notation } of PRESETS) {
    await page.goto(linkTo({ text: FEED, step: 1, algebra: notation }));
    await expect(page).not.toHaveURL(/#/);
    await settled(page);
    for (const form of await page.getByRole('radiogroup', { name: 'Form of the algebra' }).getByRole('radio').all()) {
      await form.check();
      await equations(page).scrollIntoViewIfNeeded();
      for (const end of [0, 10_000]) {
        await equations(page).evaluate((box, x) => box.scrollTo(x, 0), end);
        expect(await obscured(equations(page), '.basic > :is(.label, .value)'), title).toEqual([]);
      }
    }
  }
  await page.getByRole('radio', { name: 'Tableau' }).check();
  expect(await hiddenWidth(equations(page))).toBeGreaterThan(0);
  await button(page, 'Step forward').click();
  await expect.poll(() => obscured(equations(page), '.pivot-element')).toEqual([]);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 750 }, hasTouch: true, isMobile: true });

  test('the picture stays in sight, and the problem, the algebra and the menu are one tap away', async ({ page }) => {
    await open(page);
    const show = (name) => page.getByRole('radiogroup', { name: 'Show' }).getByRole('radio', { name }).tap();
    const expectInSight = async (...parts) => {
      for (const part of [page.getByTestId('stage'), ...parts]) await expect(part).toBeInViewport({ ratio: 0.95 });
      expect(await pageOverflow(page)).toEqual([0, 0]);
    };
    await expectInSight(equations(page));
    await expect(button(page, 'Reset the view')).toBeHidden();
    await dragBy(page, page.getByTestId('stage'), 40, 0);
    await expect(button(page, 'Reset the view')).toBeVisible();
    await show('Problem');
    await expectInSight(editor(page), button(page, 'Examples'));
    expect(await seriousFaults(page)).toEqual([]);

    await editor(page).fill('max x +');
    await show('Algebra');
    await button(page, 'Show the error').tap();
    await expect(page.getByTestId('text-error')).toBeVisible();

    await button(page, 'Menu').tap();
    expect(await seriousFaults(page)).toEqual([]);
    await button(page, 'Share').tap();
    await expect(page.getByLabel('Link', { exact: true })).toBeInViewport();
  });

  test('in practice the tableau stays in sight of each question, its answers and a refusal', async ({ page }) => {
    await open(page, linkTo({ text: PRODUCTION, view: { unfolded: ['hand'] } }));
    await button(page, 'Practise').tap();
    const answers = page.getByRole('group', { name: 'Variables' });
    const expectInSight = async (...parts) => {
      for (const part of [equations(page), ...parts]) await expect(part).toBeInViewport({ ratio: 0.95 });
      const { y, height } = await equations(page).boundingBox();
      for (const part of parts) expect((await part.boundingBox()).y).toBeGreaterThanOrEqual(y + height);
    };
    await expectInSight(page.getByTestId('question'), answers);
    await answers.getByRole('button').first().tap();
    await expect(page.getByTestId('question')).toContainText('leaves');
    await expectInSight(page.getByTestId('question'), answers);
    await answers.getByRole('button').first().tap();
    await expectInSight(page.getByTestId('refusal'));
  });
});
