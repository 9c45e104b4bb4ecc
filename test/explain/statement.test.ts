import { expect, test } from 'vitest';
import { parse } from '../../src/analysis/parse.ts';
import { plainText } from '../../src/explain/phrase.ts';
import { statementOf } from '../../src/explain/statement.ts';

const stated = (text, decimals = false) =>
  statementOf(parse(text).problem, decimals).map((line) => plainText(line).replace(/\s+/g, ' '));

test('states the objective, every row, and each variable’s bounds and kind', () => {
  expect(
    stated(
      'Minimize\n2 a - b + c + d + 5\nSubject To\nA: a + b >= 4\nB: c - d + e = 1\nBounds\n1 <= c <= 3\nd free\nGenerals\ne\nEnd',
    ),
  ).toEqual([
    'min 2 a − b + c + d + 5',
    'A: a + b ≥ 4',
    'B: c − d + e = 1',
    'a, b ≥ 0',
    'c from 1 to 3',
    'd free',
    'e ≥ 0, integer',
  ]);
});

test('writes a decimal only where it is exact', () => {
  expect(stated('max 0.125 x + 1/3 y\nA: x + y <= -2.5', true).slice(0, 2)).toEqual([
    'max 0.125 x + 1/3 y',
    'A: x + y ≤ −2.5',
  ]);
});

test('counts what it leaves out of a large problem', () => {
  const each = (write) => Array.from({ length: 20 }, (_, i) => write(i + 1)).join('\n');
  const lines = stated(
    `Maximize\ny\nSubject To\n${each((i) => `r${i}: x${i} + y <= 50`)}\nBounds\n${each((i) => `1 <= x${i} <= ${i + 1}`)}\nEnd`,
  );
  expect(lines[13]).toBe('and 8 more rows');
  expect(lines.at(-1)).toBe('and the bounds of 9 more variables');
});
