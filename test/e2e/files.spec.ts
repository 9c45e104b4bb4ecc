import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import {
  button,
  centreOf,
  downloaded,
  drop,
  editor,
  example,
  FIXTURE_LINK,
  labels,
  linkOf,
  open,
  PRODUCTION,
  settled,
  stepCount,
  type,
} from './support/app.ts';
import { expect, test } from './support/browser.ts';
import { serveApp } from './support/browser-server.ts';

test('a dropped file opens, and a bad one leaves the problem alone', async ({ page }) => {
  await open(page);
  await drop(page, 'plan.lp.gz', gzipSync('Maximize\r\n 3 x + y\r\nSubject To\r\n c: x + y <= 4\r\nEnd\r\n'));
  await expect(stepCount(page)).toHaveText('0 / 1');
  await drop(page, 'bad.txt', Buffer.from('max x\nx <= 1/0'));
  await expect(page.getByTestId('notice')).toContainText('bad.txt was not opened. Line 2, column 6');
  await expect(editor(page)).toContainText('c: x + y <= 4');
});

test('the command serves the app with its file loaded', async ({ page }, info) => {
  writeFileSync(info.outputPath('plan.txt'), PRODUCTION);
  const served = await serveApp([info.outputPath('plan.txt')]);
  await open(page, served.url);
  await expect(stepCount(page)).toHaveText('0 / 3');
  await expect(editor(page)).toContainText('C: 3 x2');
  served.stop();
});

test('a link holds the problem, the rule, the step and the camera, and embeds', async ({ page, browser }) => {
  await open(page);
  await page.getByLabel('Pivot rule').selectOption('bland');
  await expect(stepCount(page)).toHaveText('0 / 5');
  await page.getByRole('slider', { name: 'Step' }).fill('3');
  await page.getByRole('application').press('Shift+ArrowLeft');
  const seen = await centreOf(labels(page, 'badge').getByText('3'));
  const link = await linkOf(page);

  const other = await browser.newPage();
  await open(other, link);
  await expect(stepCount(other)).toHaveText('3 / 5');
  expect(await centreOf(labels(other, 'badge').getByText('3'))).toEqual(seen);
  await open(other, link.replace('#', '?embed#'));
  await expect(stepCount(other)).toHaveText('3 / 5');
  await expect(other.locator('.header, .side')).toHaveCount(0);
  await other.close();
});

test('the link of format 1 opens whole', async ({ page }) => {
  await open(page, `./${FIXTURE_LINK}`);
  await expect(editor(page)).toContainText('# Stühle');
  for (const name of [/^cost \* step/, /^Zadeh/, /^Your path/])
    await expect(page.getByRole('row', { name })).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Side by side' })).toBeChecked();
  await page.getByRole('button', { name: 'View options' }).click();
  await expect(page.getByLabel('True scale')).toBeChecked();
  await expect(page.getByLabel('Seed')).toHaveValue('7');
  await expect(stepCount(page)).toHaveText(/^1 \//);
});

test('a damaged link says so', async ({ page }) => {
  await open(page, `./${FIXTURE_LINK.slice(0, -9)}`);
  await expect(page.getByTestId('notice')).toContainText('damaged');
  await expect(stepCount(page)).toHaveText('0 / 7');
});

test('work survives a reload, and a link does not destroy it', async ({ page }) => {
  await open(page);
  await type(page, 'max 7 mine\nmine <= 3');
  await page.reload();
  await expect(editor(page)).toContainText('7 mine');
  await page.goto(`./${FIXTURE_LINK}`);
  await expect(page.getByTestId('notice')).toContainText('Your own problem is kept');
  await page.reload();
  await expect(editor(page)).toContainText('Stühle');
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: /7 mine/ }).click();
  await expect(editor(page)).toContainText('7 mine');
});

test.describe('exports', () => {
  const saved = (page, title) =>
    downloaded(page, page.getByRole('dialog').getByRole('button', { name: title, exact: true }));

  test.beforeEach(async ({ page }) => {
    await open(page);
    await button(page, 'Last step').click();
    await button(page, 'Export').click();
    await page.getByLabel('Width', { exact: true }).fill('320');
    await page.getByLabel('Height').fill('240');
  });

  // In groups, because Chromium holds back more than ten downloads in a row.
  const GROUPS = {
    'of the picture and the solution': {
      SVG: /^<svg(?!.*<image).*<path.*optimum/s,
      TikZ: /\\begin\{tikzpicture\}.*\\draw\[pw-path.*\{optimum\}/s,
      LaTeX: /After pivot 7.*\\end\{document\}/s,
      Markdown: /## After pivot 7/,
      JSON: /"pivots": 7.*"path"/s,
    },
    'of the problem': {
      Text: /^max 4 x1/,
      LP: /^Maximize/,
      MPS: /ENDATA\n$/,
      '.ine': /6 4 rational/,
      '.ext': /8 4 rational/,
      STL: /^solid polyhedron\n(?:facet normal[^f]*endfacet\n){12}endsolid/,
    },
  };
  for (const [group, formats] of Object.entries(GROUPS)) {
    test(`${group} hold what they say`, async ({ page }) => {
      for (const [title, wanted] of Object.entries(formats))
        expect(`${await saved(page, title)}`, title).toMatch(wanted);
    });
  }

  test('a PNG has the chosen size, and the video the whole walk', async ({ page }) => {
    const png = await saved(page, 'PNG');
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([320, 240]);
    const seconds = await page.evaluate(
      async (bytes) => {
        const player = Object.assign(document.createElement('video'), {
          src: URL.createObjectURL(new Blob([new Uint8Array(bytes)])),
        });
        await new Promise((loaded) => player.addEventListener('loadedmetadata', loaded));
        return player.duration;
      },
      [...(await saved(page, 'Video'))],
    );
    expect(seconds).toBeCloseTo(9.3, 0);
  });
});

test('names stay text in a picture, and an export that can’t be made says why', async ({ page }) => {
  await open(page);
  await example(page, 'production');
  await type(page, 'max "<script>" + "\\\\input{x}"\n"<script>" + 2 "\\\\input{x}" <= 4');
  await settled(page);
  await button(page, 'Export').click();
  expect(`${await downloaded(page, button(page, 'SVG'))}`).toMatch(/^(?!.*<script).*&lt;script&gt;/s);
  expect(`${await downloaded(page, button(page, 'TikZ'))}`).toMatch(/^(?!.*\\input).*textbackslash\{\}input/s);
  await button(page, 'STL').click();
  await expect(page.getByRole('alert')).toContainText('bounded solid in three variables');
});
