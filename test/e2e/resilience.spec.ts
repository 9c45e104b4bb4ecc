import { button, editor, example, labels, open, PRODUCTION, settled, stepCount, type } from './support/app.ts';
import { expect, test } from './support/browser.ts';
import { COUNT_WEBGL } from './support/webgl-counts.ts';

const counts = (page) => page.evaluate('counts');
const shapes = (page) => page.locator('.stage [data-part="shapes"] > *');

test.beforeEach(({ page }) => page.addInitScript(COUNT_WEBGL));

test('draw calls do not grow with the faces or the steps, and an idle page draws nothing', async ({ page }) => {
  await open(page);
  const drawsAtEnd = async () => {
    const before = (await counts(page)).frames;
    await button(page, 'Last step').click();
    await expect.poll(async () => (await counts(page)).frames).toBeGreaterThan(before);
    await settled(page);
    return (await counts(page)).drawsInFrame;
  };
  const cube = await drawsAtEnd();
  await example(page, 'many-faces');
  await expect(stepCount(page)).toHaveText('0 / 13');
  expect(await drawsAtEnd()).toBe(cube);
  const framesOver = (ticks) =>
    page.evaluate(async (count) => {
      const before = window.counts.frames;
      for (let tick = 0; tick < count; tick++) await new Promise(requestAnimationFrame);
      return window.counts.frames - before;
    }, ticks);
  await framesOver(10);
  expect(await framesOver(60)).toBe(0);
});

test('a hundred problems leave no buffer or worker behind', async ({ page }) => {
  test.slow();
  await page.setViewportSize({ width: 960, height: 500 });
  await open(page);
  const resting = async () => {
    await type(page, PRODUCTION);
    await expect(stepCount(page)).toHaveText('0 / 3');
    await settled(page);
    const { buffers, workers } = await counts(page);
    return { buffers, workers };
  };
  const before = await resting();
  for (let k = 1; k <= 100; k++) await type(page, `max x + ${k} y${k % 2 ? ' + z\nz <= 2' : ''}\nx + y <= ${k}`);
  await expect.poll(resting).toEqual(before);
});

test('without WebGL the page says so and plays in SVG', async ({ page }) => {
  await page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
  await open(page);
  await expect(page.getByText('This browser has no WebGL')).toBeVisible();
  await button(page, 'Last step').click();
  await expect(labels(page, 'badge')).toHaveCount(8);
  await expect(shapes(page).and(page.locator('[stroke-width="4.5"]'))).toHaveCount(7);
});

test('a lost context falls back to SVG', async ({ page }) => {
  await open(page);
  await page
    .locator('canvas')
    .evaluate((canvas) => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext());
  await expect(page.getByText('The WebGL context was lost')).toBeVisible();
  expect(await shapes(page).count()).toBeGreaterThan(30);
});

test('a crashed worker restarts with the text intact', async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    const worker = window.lastWorker;
    worker.postMessage = () =>
      setTimeout(() => worker.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' })));
  });
  await type(page, PRODUCTION);
  await expect(stepCount(page)).toHaveText('0 / 3');
  await expect(editor(page)).toContainText('C: 3 x2 <= 180');
  expect((await counts(page)).workers).toBe(1);
});

test('the built site works under a sub-path', async ({ page, context, baseURL }) => {
  const strays = [];
  await context.route(`${baseURL}**`, async (route) => {
    const url = route.request().url();
    if (!url.includes('/course/lp/')) strays.push(url);
    await route.fulfill({ response: await route.fetch({ url: url.replace('/course/lp/', '/') }) });
  });
  await open(page, './course/lp/');
  await expect(editor(page)).toBeVisible();
  await expect(stepCount(page)).toHaveText('0 / 7');
  expect(strays).toEqual([]);
  await context.unrouteAll({ behavior: 'ignoreErrors' });
});
