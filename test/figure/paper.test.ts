import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { IN_THE_DARK, ON_PAPER } from '../../src/figure/paper.ts';

const [light, dark] = readFileSync('src/app/theme.css', 'utf8').split('[data-theme="dark"]');
const INK = /--(paper|ink|muted|path|objective|good|bad|constraint-\d+|series-\d+): (#\w+);/g;

test.each([
  ['light', light, ON_PAPER],
  ['dark', dark, IN_THE_DARK],
])('the %s palette has the colours of the style sheet', (_, sheet, palette) => {
  const inks = [...sheet.matchAll(INK)].map(([, ink, colour]) => [ink, colour]);
  expect(inks.length).toBeGreaterThan(30);
  expect(inks.map(([ink]) => [ink, palette(ink)])).toEqual(inks);
});
