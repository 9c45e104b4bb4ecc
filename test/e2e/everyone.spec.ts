import { GALLERY } from '../../src/problem/gallery.ts';
import {
  button,
  centreOf,
  dragBy,
  example,
  labels,
  linkTo,
  open,
  seriousFaults,
  settled,
  stepCount,
  TOPICS,
} from './support/app.ts';
import { expect, test } from './support/browser.ts';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no serious fault on any tab in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    // A link can open every topic at once.
    const unfolded = ['solver', 'families', ...TOPICS.map((title) => `topic ${title.toLowerCase()}`)];
    await open(page, linkTo({ text: GALLERY.find(({ id }) => id === 'integers').source, view: { unfolded } }));
    await expect(page.locator('.topic')).toHaveCount(TOPICS.length);
    await expect(page.getByTestId('integer-outcome')).toContainText('40');
    const closed = page.locator('.fold [aria-expanded="false"]:not(:has-text("Gomory"))');
    while (await closed.count()) await closed.first().click();
    await expect(page.getByTestId('interior')).toBeVisible();
    expect(await seriousFaults(page)).toEqual([]);
    await button(page, 'Compare').click();
    await expect(page.getByRole('row', { name: /^Longest/ })).toBeVisible();
    expect(await seriousFaults(page)).toEqual([]);
    await button(page, 'Growth').click();
    await expect(page.locator('.table-cell[data-verdict="exponential"]')).not.toHaveCount(0);
    await button(page, 'Cancel').click();
    for (const view of await page.getByRole('navigation', { name: 'Views of growth' }).getByRole('radio').all()) {
      await view.click();
      await expect(page.locator('.chart svg').first()).toBeVisible();
      expect(await seriousFaults(page)).toEqual([]);
    }
  });
}

test('with reduced motion the marker jumps instead of gliding', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page);
  await page.getByLabel('Speed').selectOption('0.5');
  await button(page, 'Play').click();
  const places = await page.evaluate(async () => {
    const seen = new Set();
    while (document.querySelector('[data-testid="step-count"]').textContent.startsWith('0')) {
      const arrow = [...document.querySelectorAll('.stage text')].find(({ textContent }) => textContent === 'max z');
      seen.add(arrow.getAttribute('x'));
      await new Promise(requestAnimationFrame);
    }
    return seen.size;
  });
  expect(places).toBe(1);
});

test('presentation mode enlarges the type in the picture too', async ({ page }) => {
  await open(page);
  const size = async () => Number(await labels(page, 'badge').locator('text').getAttribute('font-size'));
  const before = await size();
  await button(page, 'Presentation mode').click();
  await expect.poll(size).toBeGreaterThan(1.25 * before);
  await page.keyboard.press('PageDown');
  await expect(stepCount(page)).toHaveText('1 / 7');
});

test('a presentation can still drag the problem', async ({ page }) => {
  await open(page);
  await example(page, 'drag');
  await button(page, 'Presentation mode').click();
  await settled(page);
  await dragBy(page, page.getByRole('button', { name: /^Turn/ }), -200, 0);
  await button(page, 'Last step').click();
  await expect(page.getByTestId('verdict')).toContainText('at (0, 8)');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('every tab fits the width, and a finger steps, inspects and drags', async ({ page, context }) => {
    await open(page);
    await button(page, 'Step forward').tap();
    await expect(stepCount(page)).toHaveText('1 / 7');
    const vertex = await centreOf(labels(page, 'badge').getByText('1'));
    await page.touchscreen.tap(vertex.x, vertex.y);
    await expect(page.getByRole('tooltip')).toContainText('(5, 0, 0)');

    for (const [tab, part] of [
      ['Compare', '.race-table'],
      ['Growth', '.cell-plot svg'],
      ['Walk', '.tableau'],
    ]) {
      await button(page, tab).tap();
      await expect(page.locator(part)).toBeAttached();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }

    // Last, because Chromium takes so quick a move for a fling and swallows the next tap.
    await button(page, 'What if').tap();
    const knob = page.getByRole('button', { name: /^Slide C/ });
    await knob.scrollIntoViewIfNeeded();
    const { x, y } = await centreOf(knob);
    const touch = await context.newCDPSession(page);
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y: y - 30 }] });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(page.locator('.cm-content')).not.toContainText('<= 125');
  });
});
