// The built app in headless Chromium. A latency runs from the input event to the last WebGL frame that it causes.
import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium, type Page } from '@playwright/test';
import { writeProblem } from '../../src/formats/write.ts';
import { generate } from '../../src/problem/families/list.ts';
import { button, editor, open, stepCount, type } from '../e2e/support/app.ts';
import { launchOptions, VIEWPORT } from '../e2e/support/browser-launch.ts';
import { serveApp } from '../e2e/support/browser-server.ts';
import { COUNT_WEBGL } from '../e2e/support/webgl-counts.ts';
import type { Benchmark, Figure } from './figure.ts';

const SAMPLES = 25;
const FRAME = 1000 / 60;

// Source text, since the TypeScript loader would add helpers that the page doesn't have.
const latencies = (act: string): string => `(async () => {
  const pause = (ms) => new Promise((done) => setTimeout(done, ms));
  const times = [];
  await pause(400);
  for (let k = 0; k < ${SAMPLES}; k++) {
    const start = performance.now();
    ${act}
    await pause(0);
    while (document.querySelector('[data-testid=progress]')) await pause(0);
    do await pause(400);
    while (counts.lastFrame < start && performance.now() < start + 5000);
    if (counts.lastFrame < start) throw new Error('the picture was not drawn again');
    times.push(counts.lastFrame - start);
  }
  return times.sort((a, b) => a - b);
})()`;

const NUDGE = `document.querySelector('[title="Slide r1"]').dispatchEvent(new KeyboardEvent('keydown', { key: k % 2 ? 'ArrowUp' : 'ArrowDown', bubbles: true }));`;

// A digit is typed at the caret and deleted in turn, by the browser's own editing, as a key would do it.
const KEYSTROKE = `document.execCommand(k % 2 ? 'delete' : 'insertText', false, '1');`;

const SCRUB = `const slider = document.querySelector('[aria-label=Step]');
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, ((k + 1) * 648_053) % 1_048_575);
  slider.dispatchEvent(new Event('input', { bubbles: true }));`;

async function latency(page: Page, work: string, act: string): Promise<Figure> {
  const times: number[] = await page.evaluate(latencies(act));
  return {
    work,
    value: times[SAMPLES >> 1],
    unit: 'ms',
    better: 'lower',
    bar: 25,
    aim: FRAME,
    detail: `median of ${SAMPLES}; slowest ${times.at(-1).toFixed(0)} ms`,
  };
}

async function firstPicture(page: Page, url: string): Promise<Figure> {
  const scripts = new Set<string>();
  // The editor is asked for after the first picture. Holding it back shows that the picture doesn't need it.
  await page.route(/Editor-/, async (route) => {
    await page.waitForFunction('counts.drawsInFrame > 0');
    await route.continue();
  });
  page.on(
    'request',
    (request) =>
      /\.js$/.test(request.url()) && !/Editor-/.test(request.url()) && scripts.add(new URL(request.url()).pathname),
  );
  await open(page, url);
  await page.waitForFunction('counts.drawsInFrame > 0');
  const bytes = [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length, 0);
  return {
    work: 'JavaScript before the first picture, gzip',
    value: bytes / 1000,
    unit: 'kB',
    better: 'lower',
    bar: 450,
    aim: 380,
    detail: `${scripts.size} files, the worker included`,
  };
}

/** The largest renderer's peak resident size in MB, where Linux tells it. */
async function peakMemory(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const files = processInfo.filter((process) => process.type === 'renderer').map(({ id }) => `/proc/${id}/status`);
  return Math.max(
    0,
    ...files.filter(existsSync).map((file) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, 'utf8'))?.[1]) / 1024),
  );
}

const pageBench: Benchmark = async () => {
  const app = await serveApp();
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: VIEWPORT });
    await page.addInitScript(COUNT_WEBGL);
    const figures = [await firstPicture(page, app.url)];

    const before = await peakMemory(browser);
    await editor(page).fill(writeProblem(generate('klee-minty', 20), 'text'));
    await stepCount(page).getByText('1,048,575').waitFor();
    const after = await peakMemory(browser);
    if (after)
      figures.push({
        work: 'memory that a million-step walk adds to the page',
        value: after - before,
        unit: 'MB',
        better: 'lower',
        bar: 200,
        detail: `peak ${after.toFixed(0)} MB, from ${before.toFixed(0)} MB on the first screen`,
      });
    figures.push(await latency(page, 'scrubbing to any step of a million', SCRUB));

    const solid = writeProblem(generate('random', 3, { rows: 20 }), 'text');
    await type(page, solid);
    await page.locator('.cm-line[data-constraint="0"]').click();
    await page.keyboard.press('End');
    figures.push(await latency(page, 'from a keystroke to the new picture, 3D, 20 rows', KEYSTROKE));

    await type(page, solid);
    await button(page, 'What if').click();
    await page.getByTitle('Slide r1', { exact: true }).waitFor();
    figures.push(await latency(page, 'from a drag to the new picture, 3D, 20 rows', NUDGE));
    return figures;
  } finally {
    await browser.close();
    app.stop();
  }
};

export default pageBench;
