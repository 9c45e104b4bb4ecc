import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../../src/analysis/parse.ts';
import { gapSentence } from '../../src/explain/gap.ts';
import { plainText } from '../../src/explain/phrase.ts';
import { inner } from '../../src/figure/geometry/points.ts';
import { pixelDistance } from '../../src/figure/view/pixels.ts';
import { holds, viewOf } from '../../src/figure/view/view.ts';
import { abs, compare, sub, ZERO } from '../../src/math/rational.ts';
import { constraintsOf, satisfies } from '../../src/problem/constraints.ts';
import { GALLERY } from '../../src/problem/gallery.ts';
import { evaluate } from '../../src/problem/terms.ts';
import { solve } from '../../src/simplex/solve.ts';
import { panesAt } from '../../src/staging/drawing.ts';
import { enumerateToDraw } from '../../src/staging/enumerate-to-draw.ts';
import { pictureNote } from '../../src/staging/picture-note.ts';
import { stagedOf } from '../../src/staging/staged.ts';
import { solvedFor } from '../figure/support.ts';
import { problems } from '../support/problems.ts';

/** By the simplex method, where the conflict was found by enumeration. */
function optimize(problem, chosen, sense = 'max', terms = []) {
  const constraints = constraintsOf(problem);
  const variables = problem.variables.map((variable) => ({ ...variable, lower: null, upper: null }));
  const rows = chosen.map((k) => ({ ...constraints[k], name: `c${k}` }));
  return solve({ variables, rows, objective: { sense, terms, constant: ZERO } }, { rule: 'bland' }).outcome;
}

test('the conflict is irreducible, and the gap is the least by which the region misses the last', () => {
  let found = 0;
  const check = (problem) => {
    const { conflict } = enumerateToDraw(problem);
    if (!conflict) return;
    found++;
    const { constraints, last, given, nearest, reach, gap } = conflict;
    const all = constraintsOf(problem);
    // Beyond three variables the picture lies within the equalities.
    const fixed = [...all.keys()].filter((k) => problem.variables.length > 3 && all[k].relation === '=');
    expect(optimize(problem, [...fixed, ...constraints]).status).toBe('infeasible');
    for (const one of constraints)
      expect(optimize(problem, [...fixed, ...constraints.filter((other) => other !== one)]).status).toBe('optimal');
    expect(constraints.filter((one) => !given.includes(one))).toEqual([last]);
    const { terms, rhs } = all[last];
    const best = optimize(problem, given, compare(reach, rhs) < 0 ? 'max' : 'min', terms);
    expect([evaluate(terms, best.x), evaluate(terms, nearest), abs(sub(rhs, reach))]).toEqual([reach, reach, gap]);
    expect([given.every((one) => satisfies(all[one], nearest)), satisfies(all[last], nearest)]).toEqual([true, false]);
  };
  fc.assert(fc.property(problems({ maxVariables: 5 }), check), { seed: 15, numRuns: 600 });
  expect(found).toBeGreaterThan(40);
});

const CASES = [
  [
    GALLERY.find(({ id }) => id === 'infeasible').source,
    'B, C and the bounds. There x1 + x2 is at most 4, which misses A by 3.',
  ],
  ['min x + y\nA: x + 2 y <= -3', 'the bounds. There x + 2 y is at least 0, which misses A by 3.'],
  ['max x\nA: x + y = 4\nB: x + y = 7', 'A and the bounds. There x + y is at most 4, which misses B by 3.'],
  [
    'max x\nA: x + y - z >= 3\nB: x + y - z <= 1\nx, y, z free',
    'A. There x + y − z is at least 3, which misses B by 2.',
  ],
  [
    'max x\nA: x + y <= 3\nB: y + z <= 3\nC: x + z <= 3\nD: x + y + z >= 6',
    'A, B, C and the bounds. There x + y + z is at most 9/2, which misses D by 3/2.',
  ],
  [
    'max x + y\nA: x + y + s = 2\nB: x + 2 y - t = 7',
    'A, B and the other bounds. There t is at most -3, which misses t ≥ 0 by 3.',
  ],
];

test.each(CASES)('%j is told and drawn', (source, told) => {
  const solved = solvedFor(source);
  const { problem, constraints, enumeration } = solved;
  expect(plainText(gapSentence(problem, constraints, enumeration.conflict)).replace(/\s/g, ' ')).toBe(
    `No point is feasible. Shown is the region of ${told}`,
  );
  const { halfSpaces, frame } = stagedOf(solved).scenery;
  const { marks } = panesAt(solved)[0].figure.layers[0];
  const ends = marks.filter(({ kind }) => kind === 'dot').map(({ at }) => at);
  const { normal, offset } = halfSpaces[enumeration.conflict.last];
  const { num, den } = enumeration.conflict.gap;
  expect(Math.abs(inner(normal, ends[0]) - offset)).toBeCloseTo(Number(num) / Number(den));
  expect(inner(normal, ends[1])).toBeCloseTo(offset);
  const view = viewOf(frame, null, { left: 0, top: 0, width: 700, height: 700 }, 1);
  expect(ends.map((end) => holds(view.plot, view.project(end)))).toEqual([true, true]);
  expect(marks.filter(({ subject }) => subject?.kind === 'vertex')).toEqual([]);
});

test.each(['max x\nx - x >= 1', 'max a\na + b + c + d <= 1\na + b >= 2', 'max x\nx <= 1'])(
  '%j has no gap to draw',
  (source) => {
    expect(enumerateToDraw(parse(source).problem).conflict ?? null).toBeNull();
    expect(panesAt(solvedFor(source))).toHaveLength(1);
  },
);

test('beside a verdict that names other rows, the words say so', () => {
  const seen = new Set();
  const check = (problem, rule) => {
    const solved = solvedFor(() => problem, { rule });
    const { scenery } = stagedOf(solved);
    if (!scenery.remainder || solved.walk?.outcome.status !== 'infeasible') return;
    const [named, { constraints, given, last }] = [solved.walk.outcome.conflict, scenery.conflict];
    const note = pictureNote(solved, scenery, true);
    const isOther = constraints.some((one) => !named.includes(one));
    const hasFewer = named.some((one) => one < problem.rows.length && ![...given, last].includes(one));
    expect([note.includes('second reason'), note.includes('even without')]).toEqual([isOther, !isOther && hasFewer]);
    expect(pictureNote(solved, scenery)).toContain('No point is feasible. Shown');
    seen.add(isOther ? 'other' : hasFewer ? 'fewer' : 'same');
  };
  const rules = fc.constantFrom('dantzig', 'bland', 'steepest-edge');
  fc.assert(fc.property(problems({ maxVariables: 3 }), rules, check), { seed: 15, numRuns: 500 });
  // Bland's rule ends at B and C, and the picture has A and C.
  check(
    parse('max x + y\nA: 2 x + 3 y <= 6\nB: 4 x + 3 y <= 6\nC: 2 x + 4 y >= 9\nD: 2 x + 2 y <= 7').problem,
    'bland',
  );
  expect([...seen].sort()).toEqual(['fewer', 'other', 'same']);
});

test.each(['max x + y\nx + y >= 1030\nx <= 510\ny <= 510', 'max x\nx >= 501\nx <= 500'])(
  'the narrow gap of %j can have a frame of its own',
  (source) => {
    const solved = solvedFor(source);
    const lengthWith = (view) => {
      const { figure } = panesAt(solved, { view })[0];
      const { project, plot } = viewOf(figure.frame, null, { left: 0, top: 0, width: 700, height: 700 }, 1);
      const ends = figure.layers[0].marks.filter(({ kind }) => kind === 'dot').map(({ at }) => project(at));
      expect(ends.map((end) => holds(plot, end))).toEqual([true, true]);
      return pixelDistance(...ends);
    };
    expect([solved, solvedFor(CASES[0][0])].map((one) => stagedOf(one).offersFit)).toEqual([true, false]);
    expect(lengthWith({})).toBeLessThan(20);
    expect(lengthWith({ fitRegion: true })).toBeGreaterThan(120);
  },
);

test('the gap is kept from a student who is still pivoting', () => {
  const solved = solvedFor(CASES[0][0]);
  const paused = { ...solved, walk: { ...solved.walk, outcome: { status: 'paused' } } };
  expect([solved, paused].map((one) => Boolean(stagedOf(one).scenery.remainder))).toEqual([true, false]);
});

test('so is the emptiness of a region that has no gap', () => {
  const solved = solvedFor('max x + y\nx - x >= 1');
  const paused = { ...solved, walk: { ...solved.walk, outcome: { status: 'paused' } } };
  expect([solved, paused].map((one) => pictureNote(one, stagedOf(one).scenery))).toEqual(['No point is feasible.', '']);
});
