import { describe, expect, test } from 'vitest';
import { randomInteger, seededRandom, shuffled } from '../../../src/math/random.ts';
import { Factors, MOST_UPDATES } from '../../../src/simplex/revised/lu/factors.ts';

const unit = (size, place) => Array.from({ length: size }, (_, i) => (i === place ? 1 : 0));

/** The given dense columns, then the identity. */
function factorsOf(own, size) {
  const columns = [...own, ...Array.from({ length: size }, (_, i) => unit(size, i))];
  const entries = columns.map((column) => column.flatMap((value, row) => (value === 0 ? [] : [{ row, value }])));
  const start = [0];
  for (const column of entries) start.push(start.at(-1) + column.length);
  const matrix = {
    rows: size,
    columns: columns.length,
    start: Int32Array.from(start),
    index: Int32Array.from(entries.flat(), ({ row }) => row),
    value: Float64Array.from(entries.flat(), ({ value }) => value),
  };
  const unitOf = Int32Array.from({ length: size }, (_, i) => own.length + i);
  return { columns, factors: new Factors(matrix, unitOf, true) };
}

/** Both solves, multiplied back with the dense basis. */
function expectInverse(factors, columns, basic, random) {
  const target = Array.from(basic, () => randomInteger(random, -5, 5));
  const x = Float64Array.from(target);
  const y = Float64Array.from(target);
  factors.solve(x);
  factors.solveTransposed(y);
  const size = 1 + Math.max(...x.map(Math.abs), ...y.map(Math.abs));
  const errors = target.flatMap((wanted, i) => [
    basic.reduce((sum, j, place) => sum + columns[j][i] * x[place], -wanted),
    columns[basic[i]].reduce((sum, entry, row) => sum + entry * y[row], -wanted),
  ]);
  expect(Math.max(...errors.map(Math.abs)) / size).toBeLessThan(1e-9);
}

function randomCase(seed) {
  const random = seededRandom(seed);
  const size = randomInteger(random, 1, 40);
  const density = [0.05, 0.15, 0.6][seed % 3];
  const own = Array.from({ length: 3 * size }, () =>
    Array.from({ length: size }, () => (random() < density ? randomInteger(random, -4, 4) : 0)),
  );
  const { columns, factors } = factorsOf(own, size);
  const basic = Int32Array.from(shuffled(random, [...columns.keys()]).slice(0, size));
  return { random, size, columns, factors, basic };
}

describe('sparse LU', () => {
  test('solves with random bases, after repairing the singular ones', () => {
    let repaired = 0;
    for (let seed = 0; seed < 200; seed++) {
      const { random, size, columns, factors, basic } = randomCase(seed);
      const before = [...basic];
      const dropped = factors.factor(basic);
      expect(new Set(basic).size).toBe(size);
      expect(dropped.toSorted()).toEqual(before.filter((j) => !basic.includes(j)).toSorted());
      expectInverse(factors, columns, basic, random);
      if (dropped.length > 0) repaired++;
    }
    expect(repaired).toBeGreaterThan(20);
    expect(repaired).toBeLessThan(180);
  });

  test('stays the inverse through Forrest–Tomlin updates', () => {
    for (let seed = 0; seed < 30; seed++) {
      const { random, size, columns, factors, basic } = randomCase(seed);
      factors.factor(basic);
      for (let tries = 0; tries < 300 && factors.updates < MOST_UPDATES; tries++) {
        const entering = randomInteger(random, 0, columns.length - 1);
        const column = Float64Array.from(columns[entering]);
        factors.solve(column, true);
        const largest = Math.max(...column.map(Math.abs));
        if (basic.includes(entering) || largest === 0) continue;
        const place = shuffled(random, [...basic.keys()]).find((i) => Math.abs(column[i]) > largest / 4);
        factors.solveTransposed(Float64Array.from(unit(size, place)), place);
        factors.update(place, column[place]);
        basic[place] = entering;
        expectInverse(factors, columns, basic, random);
      }
    }
  });

  test('solves for two vectors at once as for each, and weighs the fill of its updates', () => {
    const { random, size, columns, factors, basic } = randomCase(2);
    factors.factor(basic);
    while (!factors.needsRefactoring) {
      const entering = shuffled(random, [...columns.keys()]).find((j) => !basic.includes(j));
      const pair = [columns[entering], columns[basic[0]]].map((column) => Float64Array.from(column));
      factors.solvePair(pair[0], pair[1]);
      const alone = Float64Array.from(columns[entering]);
      factors.solve(alone);
      expect([...pair[0], ...pair[1]]).toEqual([...alone, ...unit(size, 0)].map((value) => expect.closeTo(value, 8)));
      const place = alone.map(Math.abs).indexOf(Math.max(...alone.map(Math.abs)));
      factors.solveTransposed(Float64Array.from(unit(size, place)), place);
      factors.update(place, alone[place]);
      basic[place] = entering;
    }
    expectInverse(factors, columns, basic, random);
    expect(factors.updates).toSatisfy((updates) => updates > 5 && updates < MOST_UPDATES);
  });

  test('passes over a tiny pivot although it is the sparsest choice', () => {
    const own = [
      [1e-9, 1, 0],
      [1, 1, 1],
      [0, 1, 3],
    ];
    const { columns, factors } = factorsOf(own, 3);
    const basic = Int32Array.of(0, 1, 2);
    expect(factors.factor(basic)).toEqual([]);
    expect(Math.min(...factors.triangles.diagonal.map(Math.abs))).toBeGreaterThan(0.1);
    expectInverse(factors, columns, basic, seededRandom(1));
  });

  test('makes no fill-in on an arrowhead', () => {
    const size = 30;
    const own = Array.from({ length: size }, (_, j) =>
      Array.from({ length: size }, (_, i) => (i === j ? 4 : i === 0 || j === 0 ? 1 : 0)),
    );
    const { factors } = factorsOf(own, size);
    factors.factor(Int32Array.from(own.keys()));
    const { lowerColumns, upperRows } = factors.triangles;
    expect(own.reduce((sum, _, i) => sum + lowerColumns.length(i) + upperRows.length(i), 0)).toBe(2 * (size - 1));
  });
});
