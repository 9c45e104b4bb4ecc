// Redraws the manual's pictures from the built app: npm run pictures [NAME…]
import { writeFileSync } from 'node:fs';
import { type Browser, chromium, type Page } from '@playwright/test';
import { packFragment } from '../../src/app/state/document/fragment.ts';
import { toStored } from '../../src/app/state/document/stored.ts';
import { documentOf } from '../../src/app/state/tours/tour.ts';
import { launchOptions, VIEWPORT } from '../../test/e2e/support/browser-launch.ts';
import { serveApp } from '../../test/e2e/support/browser-server.ts';
import { animation } from './animation.ts';
import { VIEWS, type View } from './views.ts';

const names = process.argv.slice(2);
const isWanted = (name: string): boolean => !names.length || names.includes(name);

async function opened(browser: Browser, url: string, viewport = VIEWPORT): Promise<Page> {
  const page = await browser.newPage({ viewport, colorScheme: 'light' });
  page.on('pageerror', (error) => {
    throw error;
  });
  await page.goto(url, { waitUntil: 'networkidle' });
  return page;
}

async function draw(browser: Browser, url: string, view: View): Promise<void> {
  const { name, press = [], selector, seconds = 2, size } = view;
  const page = await opened(browser, url + (await packFragment(toStored(documentOf(view)))), size);
  for (const button of press) await page.getByRole('button', { name: button, exact: true }).click();
  await page.waitForTimeout(1000 * seconds);
  await (selector ? page.locator(selector) : page).screenshot({ path: `docs/pictures/${name}.png` });
  await page.close();
}

const app = await serveApp([]);
const browser = await chromium.launch(launchOptions());
try {
  for (const view of VIEWS.filter(({ name }) => isWanted(name))) await draw(browser, app.url, view);
  if (isWanted('cube')) writeFileSync('docs/pictures/cube.gif', await animation(await opened(browser, app.url)));
} finally {
  await browser.close();
  app.stop();
}
