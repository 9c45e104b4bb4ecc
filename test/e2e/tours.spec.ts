import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { button, editor, example, linkOf, open, stepCount, type } from './support/app.ts';
import { expect, test } from './support/browser.ts';

const MINE = 'min 2 tea + 3 jam\nA: tea + jam >= 4\nB: tea + 3 jam >= 6';

const bar = (page: Page) => page.getByRole('region', { name: 'Tour' });

async function begin(page: Page, title: string) {
  await button(page, 'Tours').click();
  await page.getByRole('button', { name: title }).click();
  await expect(bar(page)).toContainText('1 of');
}

test.beforeEach(({ page }) => open(page));

test('the gallery draws every example, after the user’s own problems', async ({ page }) => {
  await type(page, MINE);
  await example(page, 'production');
  await button(page, 'Examples').click();
  const cards = page.locator('.card');
  await expect(cards.first()).toContainText('2 tea');
  await expect(page.locator('.card img')).toHaveCount(await cards.count(), { timeout: 60_000 });
  const widths = await page
    .locator('.card img')
    .evaluateAll((all) =>
      Promise.all(all.map((image: HTMLImageElement) => image.decode().then(() => image.naturalWidth))),
    );
  expect(Math.min(...widths)).toBeGreaterThan(0);
  expect((await new AxeBuilder({ page }).include('.gallery').analyze()).violations).toEqual([]);
});

test('a tour plays the real page, has links, and gives back the user’s work after a reload', async ({ page }) => {
  await type(page, MINE);
  await begin(page, 'How the simplex method works');
  for (let k = 0; k < 5; k++) await button(page, 'Next').click();
  await expect(bar(page)).toContainText('is a pivot');
  await expect(stepCount(page)).toHaveText('1 / 3');
  expect((await new AxeBuilder({ page }).include('.tour').analyze()).violations).toEqual([]);

  const other = await page.context().newPage();
  await open(other, await linkOf(page));
  await expect(bar(other)).toContainText('is a pivot');
  await other.close();

  await page.reload();
  await button(page, 'Leave the tour').click();
  await expect(editor(page)).toContainText('2 tea');
  await expect(bar(page)).toHaveCount(0);
});

test('a caption goes when it no longer holds, and leaving keeps what the user typed', async ({ page }) => {
  await begin(page, 'Why Klee–Minty is slow');
  await type(page, MINE);
  await expect(bar(page)).toContainText('You have changed the page');
  await button(page, 'Leave the tour').click();
  await expect(editor(page)).toContainText('2 tea');
});

test('on a phone, the menu gives way to the tour', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await button(page, 'Menu').click();
  await begin(page, 'Why Klee–Minty is slow');
  await expect(button(page, 'Tours')).toBeHidden();
});

test('the three tours run on from one to the next, and end where they began', async ({ page }) => {
  test.slow();
  await begin(page, 'How the simplex method works');
  const seen = [];
  for (let left = true; left; left = await bar(page).isVisible()) {
    await expect(bar(page)).not.toContainText('You have changed');
    seen.push(await bar(page).getByRole('heading').textContent());
    await bar(page).locator('.primary').click();
  }
  expect([new Set(seen).size, seen.at(-1)]).toEqual([seen.length, 'An ordinary day']);
  await expect(stepCount(page)).toHaveText('0 / 7');
});
