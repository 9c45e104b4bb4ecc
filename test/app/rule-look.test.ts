import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { layoutOf } from '../../src/app/parts/charts/layout.ts';
import { RULES } from '../../src/simplex/rules/list.ts';
import { lookOf } from '../../src/staging/rule-look.ts';

const formulas = Array.from({ length: 20 }, (_, k) => `score:cost + ${k}`);
const names = RULES.map(({ name }) => name);
const distinct = (all) => new Set(all.map((one) => JSON.stringify(one))).size;

test('no two listed rules share a colour or a marker, and no formula shares both with another rule', () => {
  const looks = names.map((name) => lookOf(name, []));
  expect(distinct(looks.map(({ ink }) => ink))).toBe(RULES.length);
  expect(distinct(looks.map(({ shape, hollow }) => [shape, hollow]))).toBe(RULES.length);
  expect(distinct([...names, ...formulas].map((rule) => lookOf(rule, formulas)))).toBe(RULES.length + 20);
});

test('a formula keeps its look when others are added', () => {
  expect(lookOf(formulas[1], formulas)).toEqual(lookOf(formulas[1], formulas.slice(0, 2)));
});

test('both themes give every colour a value of its own', () => {
  const inks = [...new Set([...names, ...formulas].map((rule) => lookOf(rule, formulas).ink))];
  const [light, dark] = readFileSync('src/app/theme.css', 'utf8').split('[data-theme="dark"]');
  for (const theme of [light, dark])
    expect(distinct(inks.map((ink) => new RegExp(`--${ink}: (#\\w{6})`).exec(theme)[1]))).toBe(inks.length);
});

test.each(['key', 'ends'] as const)('naming 16 lines by %s takes no height from the plot', (naming) => {
  const series = RULES.map(({ name, title }) => ({ title, ...lookOf(name, []), points: [{ x: 1, y: 1 }] }));
  const size = { width: 370, height: 220, em: 12 };
  const [one, all] = [series.slice(0, 1), series].map((shown) => layoutOf(shown, false, naming, size));
  expect(all.bottom - all.top).toBe(one.bottom - one.top);
  expect(distinct(all.labels)).toBe(16);
  for (const [, y] of all.labels) expect(y).toBeLessThan(size.height + all.keyHeight);
});
