import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';

const { InputError, parse, solve, toFraction } = library;

test('the exports are these and no more', () => {
  expect(Object.keys(library).sort()).toEqual([
    'FAMILIES',
    'InputError',
    'constraintsOf',
    'draw',
    'enumerate',
    'generate',
    'parse',
    'replay',
    'solve',
    'toFraction',
    'toNumber',
  ]);
});

test('solve drops integrality only on request', () => {
  const { problem } = parse('max x\n2 x <= 3\nint x');
  expect(() => solve(problem)).toThrow(InputError);
  expect(toFraction(solve(problem, { relax: true }).outcome.objective)).toBe('3/2');
});
