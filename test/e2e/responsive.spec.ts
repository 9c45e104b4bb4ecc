import type { Page } from '@playwright/test';
import { writeProblem } from '../../src/formats/write.ts';
import { generate } from '../../src/problem/families/list.ts';
import { button, open, settled, stepCount, type } from './support/app.ts';
import { expect, test } from './support/browser.ts';

// Notes what the page asks of its workers, and holds back the questions named in `window.withheld`.
const WATCH_WORKERS = `
  window.asked = [];
  window.withheld = [];
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, ...rest) {
    if (message.type === 'APPLY') asked.push(message.path[0]);
    if (!withheld.includes(message.path?.[0])) post.call(this, message, ...rest);
  };
`;

const HEAVY = writeProblem(generate('disser-friedmann-hopp', 3, { noise: '0.001' }), 'text');

const asked = (page: Page) => page.evaluate('asked.splice(0)');
const slider = (page: Page) => page.getByRole('slider', { name: 'Step' });
const heading = (page: Page) => page.locator('.step-summary h2');

test.beforeEach(async ({ page }) => {
  await page.addInitScript(WATCH_WORKERS);
  await open(page);
  await asked(page);
});

test('a small problem takes one round trip, and its steps take none', async ({ page }) => {
  await type(page, writeProblem(generate('klee-minty', 4), 'text'));
  await slider(page).fill('9');
  await expect(heading(page)).toHaveText('After pivot 9');
  expect(await asked(page)).toEqual(['read']);
});

test('the page never replays a heavy walk, and keeps to one step until the worker has the next', async ({ page }) => {
  await type(page, HEAVY);
  await expect(stepCount(page)).toHaveText(/^0 \/ \d\d+$/);
  const start = await heading(page).textContent();

  await page.evaluate(`withheld.push('step')`);
  await slider(page).fill('7');
  await expect(page.getByTestId('progress')).toContainText('Replaying step 7…');
  await expect(heading(page)).toHaveText(start);
  await button(page, 'Cancel').click();
  await expect(stepCount(page)).toHaveText(/^0 \//);

  await page.evaluate('withheld.pop()');
  await slider(page).fill('7');
  await settled(page);
  await expect(heading(page)).toContainText('After pivot 7');
  await asked(page);
  await button(page, 'Step forward').click();
  await expect(heading(page)).toContainText('After pivot 8');
  expect(await asked(page)).toEqual(['step']);
});

test('a heavy walk’s duality, pivots by hand and exports are the workers’ too', async ({ page }) => {
  await type(page, HEAVY);
  await slider(page).fill('3');
  await button(page, 'Duality').click();
  await expect(page.getByRole('region', { name: 'Dual constraints' })).toBeVisible();
  expect(await asked(page)).toContain('duality');

  await button(page, 'Practice').click();
  await button(page, 'Practise').click();
  await expect.poll(() => page.evaluate('asked')).toContain('handPivots');
  await settled(page);

  await button(page, 'Export').click();
  await page.evaluate(`withheld.push('json')`);
  await button(page, 'JSON').click();
  await expect(page.getByRole('progressbar', { name: 'Writing' })).toBeVisible();
  await button(page, 'Cancel').click();
  await page.evaluate('withheld.pop()');
  const saved = page.waitForEvent('download');
  await button(page, 'JSON').click();
  expect((await saved).suggestedFilename()).toBe('walk.json');
});
