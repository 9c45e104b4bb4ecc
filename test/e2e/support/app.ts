import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { deflateSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect } from './browser.ts';

export const PRODUCTION = 'max 300 x1 + 500 x2\nA: x1 + 2 x2 <= 170\nB: x1 + x2 <= 150\nC: 3 x2 <= 180';

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const editor = (page: Page) => page.getByRole('textbox', { name: 'Problem text' });
export const stepCount = (page: Page) => page.getByTestId('step-count');
export const labels = (page: Page, style: string) => page.locator(`.stage [data-label="${style}"]`);

export async function settled(page: Page) {
  await expect(page.getByTestId('progress')).toHaveCount(0);
  // A panel that is still loading has yet to draw into the picture.
  await expect(page.locator('.loading')).toHaveCount(0);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

export async function open(page: Page, url = './') {
  await page.goto(url);
  await page.getByTestId('stage').waitFor();
  await settled(page);
}

export async function type(page: Page, text: string) {
  await editor(page).fill(text);
  await settled(page);
}

export async function example(page: Page, id: string) {
  await button(page, 'Examples').click();
  await page.locator(`[data-example="${id}"]`).click();
  await expect(page.getByRole('dialog', { name: 'Examples' })).toBeHidden();
  await settled(page);
}

export const TOPICS = ['Arithmetic', 'Practice', 'What if', 'Duality', 'Paths', 'Charts'];

/** Opens a topic of the Walk tab, and one of its panels if that is named. */
export async function topic(page: Page, title: string, panel?: string) {
  for (const opener of [title, panel].filter(Boolean).map((name) => button(page, name)))
    if ((await opener.getAttribute('aria-expanded')) === 'false') await opener.click();
  await settled(page);
}

export async function centreOf(locator: Locator) {
  const box = await locator.boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Where a point of a 2D problem is on screen, read off the ticks as a person would. */
export async function plotted(page: Page, point: readonly number[]) {
  const ticks = await labels(page, 'tick').evaluateAll((all) =>
    all.map((tick) => {
      const { x, y, width, height, right } = tick.getBoundingClientRect();
      return { value: Number(tick.textContent.replace('−', '-')), x: x + width / 2, y: y + height / 2, right };
    }),
  );
  const bottom = Math.max(...ticks.map(({ y }) => y));
  const along = (axis: 'x' | 'y', value: number) => {
    const own = ticks.filter(({ y }) => y > bottom - 3 === (axis === 'x'));
    const [first, last] = [own[0], own.at(-1)];
    return first[axis] + ((value - first.value) * (last[axis] - first[axis])) / (last.value - first.value);
  };
  return { x: along('x', point[0]), y: along('y', point[1]) };
}

/** The share of a small square's pixels, as the browser shows them, that are close to a theme colour. */
export async function inkAt(page: Page, { x, y }: { x: number; y: number }, ink: string) {
  const png = await page.screenshot({ clip: { x: x - 8, y: y - 8, width: 16, height: 16 } });
  return page.evaluate(
    async ([bytes, name]) => {
      const pen = new OffscreenCanvas(17, 16).getContext('2d');
      pen.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      pen.fillStyle = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
      pen.fillRect(16, 0, 1, 1);
      const wanted = pen.getImageData(16, 0, 1, 1).data;
      const { data } = pen.getImageData(0, 0, 16, 16);
      return (
        Array.from({ length: 256 }).filter((_, i) => [0, 1, 2].every((k) => Math.abs(data[4 * i + k] - wanted[k]) < 24))
          .length / 256
      );
    },
    [[...png], ink] as const,
  );
}

export async function downloaded(page: Page, trigger: Locator) {
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 100_000 }), trigger.click()]);
  return readFile(await download.path());
}

export async function dragBy(page: Page, handle: Locator, dx: number, dy: number) {
  const { x, y } = await centreOf(handle);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 4 });
  await page.mouse.up();
  await settled(page);
}

// Made by format 1. Every later release must open it, so it is never regenerated.
export const FIXTURE_LINK = readFileSync(new URL('../link-v1.txt', import.meta.url), 'utf8').trim();

export async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([file, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], file));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.getByTestId('stage').dispatchEvent('drop', { dataTransfer });
}

/** A link to these keys of the document, of format 2 unless they say otherwise. */
export const linkTo = (stored) =>
  `./#s=${deflateSync(JSON.stringify({ version: 2, ...stored })).toString('base64url')}`;

export async function linkOf(page: Page) {
  await button(page, 'Share').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await page.keyboard.press('Escape');
  return link;
}

/** Replaces the editor's text through the clipboard's event, which `type` doesn't raise. */
export async function paste(page: Page, text: string) {
  await editor(page).press('ControlOrMeta+a');
  await editor(page).evaluate((element, content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', content);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
  await settled(page);
}

export async function seriousFaults(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
