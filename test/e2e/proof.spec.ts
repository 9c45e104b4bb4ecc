import { execFileSync } from 'node:child_process';
import { button, downloaded, open, type } from './support/app.ts';
import { expect, test } from './support/browser.ts';

const PARALLEL = 'max x + y\nx - y <= 2\n-x + 1.0000000002 y <= 3';

test('the page follows the proof, and exports what the command prints', async ({ page }) => {
  await open(page);
  await button(page, 'Method').click();
  await page.getByLabel('Engine', { exact: true }).selectOption('revised');
  await type(page, 'max x\nA: 3 x <= 1');
  const proof = page.getByTestId('proof');
  await expect(proof).toContainText(/Proved.*exactly 1\/3/);
  await button(page, 'Exact values').click();
  await expect(proof.getByRole('row', { name: 'A 1/3' })).toBeVisible();

  await type(page, PARALLEL);
  await expect(proof).toContainText(/Corrected and proved.*took the problem for unbounded/);
  await button(page, 'Last step').click();
  await expect(page.getByTestId('verdict')).toContainText('The optimum is');
  await button(page, 'Export').click();
  const exported = await downloaded(page, button(page, /JSON/));
  const command = 'dist/node/cli.js solve - --engine revised --trace --json'.split(' ');
  expect(`${exported}`).toBe(`${execFileSync(process.execPath, command, { input: PARALLEL, stdio: 'pipe' })}`);
});
