import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { button, downloaded, example, open, settled, stepCount, type } from './support/app.ts';
import { expect, test } from './support/browser.ts';

const COMMENT = '# </script><!-- <script> $& $` </title>';
const BEAMS = `${COMMENT}\nmin 4 x1 + 5 x2\nA: 3 x1 + x2 <= 27\nB: x1 + x2 = 12\nC: 6 x1 + 4 x2 >= 60`;

const drawn = (text, ...flags) =>
  spawnSync(process.execPath, ['dist/node/cli.js', 'draw', '-', ...flags], { input: text, maxBuffer: 2 ** 24 }).stdout;

function onDisk(name, content) {
  expect(Buffer.byteLength(content)).toBeLessThan(1_500_000);
  writeFileSync(test.info().outputPath(name), content);
  return pathToFileURL(test.info().outputPath(name)).href;
}

const shown = async (page) => ({
  step: await stepCount(page).textContent(),
  words: await page.locator('.step-summary').textContent(),
  tableau: await page.getByRole('region', { name: 'Equations' }).textContent(),
});

test('a file from the page, and one from the command, play from disk what the page showed', async ({
  page,
  context,
}) => {
  await open(page);
  await type(page, BEAMS);
  await page.getByRole('radio', { name: 'Dictionary' }).check();
  await button(page, 'Step forward').click();
  await expect(stepCount(page)).toHaveText(/^1 \//);
  const before = await shown(page);
  await button(page, 'Export').click();
  const exported = await downloaded(page, button(page, 'Interactive figure'));
  const svg = await downloaded(page, button(page, 'SVG'));
  await page.close();
  // The page's sheet is 823 by 720.
  const lettering = (picture) => `${picture}`.replace(/<[^>]*>/g, '').trim();
  expect(lettering(drawn(BEAMS, '--step', '1', '--width', '823'))).toBe(lettering(svg));

  await context.setOffline(true);
  const files = [exported, drawn(BEAMS, '--to', 'html', '--form', 'dictionary', '--step', '1')];
  for (const [k, file] of files.entries()) {
    expect(`${file}`).not.toMatch(/localStorage|sessionStorage|indexedDB/);
    const reader = await context.newPage();
    const requests = [];
    reader.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
    await reader.emulateMedia({ colorScheme: k ? 'dark' : 'light' });
    await reader.setViewportSize(k ? { width: 390, height: 750 } : { width: 1024, height: 768 });
    const url = onDisk(`figure-${k}.html`, file);
    await reader.goto(url);
    expect(await shown(reader)).toEqual(before);
    await reader.keyboard.press('End');
    await expect(reader.getByTestId('verdict')).toContainText('105/2');
    await button(reader, 'The text as written').click();
    await expect(reader.locator('pre')).toContainText(COMMENT);
    expect((await new AxeBuilder({ page: reader }).analyze()).violations).toEqual([]);
    expect(await reader.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
    expect(requests).toEqual([url]);
  }
});

test('Share offers the file, which keeps a node and plays in a frame that may start no worker', async ({
  page,
  faults,
}) => {
  await open(page);
  await example(page, 'integers');
  await page.getByRole('button', { name: /x2 ≥ 4/ }).click();
  await settled(page);
  const before = await shown(page);
  await button(page, 'Share').click();
  const file = `${await downloaded(page, button(page, 'Save an interactive figure'))}`;
  onDisk(
    'figure.html',
    file.replace('<title>', `<meta http-equiv="Content-Security-Policy" content="worker-src 'none'">$&`),
  );
  const frame = (sandbox) => `<iframe src="figure.html" sandbox="${sandbox}" width="800" height="400"></iframe>`;
  await page.goto(onDisk('course.html', frame('allow-scripts') + frame('')));
  const [live, still] = [0, 1].map((k) => page.frameLocator('iframe').nth(k));
  expect(await shown(live)).toEqual(before);
  await expect(live.getByTestId('integer-outcome')).toContainText('40');
  await expect(still.locator('figure svg')).toBeVisible();
  await expect(still.getByText('In whole numbers')).toContainText('40');
  await expect(still.locator('section', { hasText: 'The part of it' })).toContainText(/x2\s≥\s4/);
  expect(faults.splice(0).filter((fault) => !/worker-src|sandboxed/.test(fault))).toEqual([]);
});
