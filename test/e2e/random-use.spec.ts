import type { Page } from '@playwright/test';
import { seededRandom } from '../../src/math/random.ts';
import { GALLERY } from '../../src/problem/gallery.ts';
import { button, example, linkOf, open, paste, settled } from './support/app.ts';
import { expect, test } from './support/browser.ts';

// A user who tries everything. The controls are found on the page, so a new feature is covered as soon as it is there.

const SEEDS = (process.env.SEEDS ?? '1,2,3').split(',').map(Number);
const ACTIONS = 100;
const ACTIONS_A_LINK = 10;

const TEXTS = [
  'min 2 a + 3 b\na + b >= 4\na - b = 1\nb <= 6',
  'max x + y\nx + 2 y <= 4\ny = 1',
  'max 2 x + y\nx + y <= 2\nx <= 2\nx - y <= 2',
  'min x - y + z\nx + y + z = 6\n1 <= y <= 3\nz >= -2\nx - z >= 1\nz free',
  'max 5 x + 4 y\n6 x + 4 y <= 25\nx + 3 y <= 7\nint x, y',
  'max 3 x1 + 5 x2\nx1 + x3 = 4\n2 x2 + x4 = 12\n3 x1 + 2 x2 + x5 = 18',
  'max x\nx + y <= 1\nx + y >= 3',
  'x + y <= 3',
  'max x +\nx <= ',
];

const EXAMPLES = GALLERY.filter(({ source }) => typeof source === 'string').map(({ id }) => id);

const CONTROLS =
  'main :is(button, select, input[type=checkbox], input[type=radio], [role=button]):not(:disabled, [inert] *, [popover] *, [popovertarget])';

// These save, print, or set something running whose state at a given moment no link can hold.
const LEFT_ALONE = /^(Play|Cancel|Print|Search|Find|Let the rule finish)| as (SVG|CSV)$|sheet/i;

/** Uses one of the controls within `area`, and names it. */
async function useControl(page: Page, area: string, chance: () => number) {
  const shares = [chance(), chance()];
  return page.evaluate(
    ([selector, within, pattern, [which, option]]) => {
      const nameOf = (control) => (control.ariaLabel || control.labels?.[0]?.textContent || control.textContent).trim();
      const controls = [...document.querySelectorAll(selector)].filter(
        (control) =>
          control.closest(within) && control.checkVisibility() && !new RegExp(pattern, 'i').test(nameOf(control)),
      );
      const control = controls[Math.floor(which * controls.length)];
      if (!control) return 'nothing';
      const name = nameOf(control);
      if (control instanceof HTMLSelectElement) {
        control.selectedIndex = Math.floor(option * control.length);
        const { value } = control;
        control.dispatchEvent(new Event('change', { bubbles: true }));
        return `${name}: ${value}`;
      }
      control.dispatchEvent(new MouseEvent('click', { bubbles: true }));
      return name;
    },
    [CONTROLS, area, LEFT_ALONE.source, shares] as const,
  );
}

/** The words, the controls' values and the picture's shapes, without what only a pointer or a clock decides. */
const screenOf = (page: Page) =>
  page.evaluate(() => {
    const main = document.querySelector('main');
    const values = [...main.querySelectorAll('input, select')].map((field) => `${field.checked ?? ''} ${field.value}`);
    const copy = main.cloneNode(true);
    for (const passing of copy.querySelectorAll(
      '[data-passing], [aria-label="Rules against families"] td, .cm-gutters, .vertex-card, .stage-surface',
    ))
      passing.remove();
    const words = copy.textContent.split(/(?<=[.:])\s+/);
    const picture = [...main.querySelectorAll('.stage-surface :is(path, circle, text)')].map(
      ({ attributes, textContent }) =>
        `${[...attributes].map(({ name, value }) => `${name}=${value}`).sort()} ${textContent}`,
    );
    return {
      tab: document.querySelector('[aria-current=page]').textContent,
      stale: main.dataset.stale,
      words,
      values,
      picture,
    };
  });

for (const seed of SEEDS) {
  test(`${ACTIONS} random actions meet no error, and a link reopens each screen (seed ${seed})`, async ({
    page,
    context,
  }) => {
    test.slow();
    // In SVG, where the picture can be compared.
    await context.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await open(page);
    const chance = seededRandom(seed);
    const any = (items) => items[Math.floor(chance() * items.length)];
    const onTab = async (name) => {
      await page.getByRole('navigation').getByRole('button', { name }).click();
      await page.locator('main').waitFor();
      return name;
    };
    const withProblem = (act, choices) => async () => {
      const choice = any(choices);
      if (!(await button(page, 'Examples').count())) await onTab('Walk');
      await act(page, choice);
      return choice;
    };
    const press = (key) => () => page.keyboard.press(key).then(() => key);
    const actions = [
      [2, withProblem(example, EXAMPLES)],
      [2, withProblem(example, ['by-hand', 'gomory', 'integers'])],
      [2, withProblem(paste, TEXTS)],
      [2, () => onTab(any(['Walk', 'Walk', 'Walk', 'Compare', 'Compare', 'Growth']))],
      [3, press('ControlOrMeta+z')],
      [1, press('ControlOrMeta+Shift+z')],
      [5, () => useControl(page, '.input', chance)],
      [3, () => useControl(page, '.picture', chance)],
      [9, () => useControl(page, '.results', chance)],
      [3, () => useControl(page, '.topics', chance)],
      [5, () => useControl(page, '.tableau, .tree, .topic, .fold > .stack', chance)],
    ].flatMap(([weight, action]) => new Array(weight).fill(action));

    const done = [];
    for (let count = 1; count <= ACTIONS; count++) {
      done.push(await any(actions)());
      await settled(page);
      await expect(
        page.locator('.loading, :is(.topic, .fold, .player):is([aria-busy=true], :has([aria-busy=true]))'),
      ).toHaveCount(0);
      const story = `after ${JSON.stringify(done.slice(-ACTIONS_A_LINK))}`;
      expect(await page.getByText(/could not be shown|stopped unexpectedly/).allTextContents(), story).toEqual([]);
      if (await page.locator('dialog[open]').count()) await page.keyboard.press('Escape');
      if (count % ACTIONS_A_LINK) continue;
      await expectSameScreen(page, story);
    }
    expect(new Set(done).size).toBeGreaterThan(ACTIONS / 3);
  });
}

async function expectSameScreen(page: Page, story: string) {
  await page.mouse.move(0, 0);
  const other = await page.context().newPage();
  await other.emulateMedia({ reducedMotion: 'reduce' });
  await expect(page.locator('.player[aria-busy=true]')).toHaveCount(0);
  await other.goto(await linkOf(page));
  await other.locator('main').waitFor();
  await expect(async () => {
    await Promise.all([page, other].map(placeLabelsAfresh));
    const [mine, theirs] = await Promise.all([page, other].map(screenOf));
    // The result of an older text is no part of the document, so the receiver has only the text and its error.
    if (mine.stale)
      await expect(other.getByTestId('text-error')).toHaveText(
        await page.getByTestId('text-error').innerText({ timeout: 1000 }),
      );
    else expect(theirs, story).toEqual(mine);
  }).toPass({ timeout: 60_000 });
  await other.close();
}

/** A label stays where it was for as long as it can, which no link holds. A resize makes it choose again. */
async function placeLabelsAfresh(page: Page) {
  const { width, height } = page.viewportSize();
  for (const less of [4, 0]) {
    await page.setViewportSize({ width, height: height - less });
    await settled(page);
  }
}
