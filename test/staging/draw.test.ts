import { expect, test } from 'vitest';
import { IN_THE_DARK, ON_PAPER } from '../../src/figure/paper.ts';
import { draw, generate, InputError, parse, solve } from '../../src/index.ts';

const walkOf = (text, options = {}) => solve(parse(text).problem, options);
const cube = (size, options = {}) => solve(generate('klee-minty', size), options);

const labelsOf = (svg, style = '[a-z]+') =>
  [...svg.matchAll(new RegExp(`data-label="${style}".*?</text>`, 'g'))].map(([label]) =>
    label.replace(/^[^>]*>|<[^>]*>/g, '').replace(/\s/g, ' '),
  );

test('a step shows the path up to it, and the default is all of it', () => {
  const walk = cube(3);
  expect(labelsOf(draw(walk, { step: 2 }), 'badge').sort()).toEqual(['0', '1', '2']);
  expect(labelsOf(draw(walk), 'badge')).toHaveLength(8);
  expect(draw(walk)).toBe(draw(walk, { step: 7 }));
});

test.each([
  ['one variable', 'max 3 x\n2 x <= 7', /optimum/],
  ['a slack form', 'max x1 + x2\nx1 + x3 = 4\nx2 + x4 = 6', /optimum/],
  ['an empty region', 'max x + y\nx + y <= 1\nx + y >= 3', /r1.*r2|r2.*r1/],
  ['a ray', 'max x + y\nx - y <= 1', /nothing stops this ray/],
  ['no rows', 'min x + y', /optimum/],
])('%s is drawn by either engine', (_, text, label) => {
  for (const engine of ['exact', 'revised']) {
    const svg = draw(walkOf(text, { engine }));
    expect(labelsOf(svg).join()).toMatch(label);
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test('beyond three dimensions it takes the best projection, or the one asked for', () => {
  const walk = cube(5);
  expect(draw(walk)).toBe(draw(walk, { projection: 'nested-cubes' }));
  const names = labelsOf(draw(walk, { variables: ['x5', 'x1', 'x3'] }), 'name');
  expect(names).toEqual(expect.arrayContaining(['x1', 'x3', 'x5']));
  expect(names).not.toContain('x2');
});

test.each([
  ['max x + y\nA: x + y <= 1\nB: x + y >= 3', /^No point is feasible\. Shown is .* misses B by 2\.$/],
  ['max a\na + b + c + d <= 1\na + b >= 2', /A projection of 4 dimensions\. No point is feasible\.$/],
  ['max x + y\nx - x >= 1', /^No point is feasible\.$/],
  ['max x + y\nx + s = 4\ny + t = 6', /^The equalities give the other variables/],
  ['max x + y\nx + y <= 1', /^$/],
])('a saved picture of %j says what it is', (text, words) => {
  expect(labelsOf(draw(walkOf(text), { width: 360 }), 'key').join(' ')).toMatch(words);
  expect(labelsOf(draw(walkOf(text), { caption: false }), 'key').join(' ')).not.toMatch(/feasible|projection|equalit/);
});

test('so does TikZ, but not a picture that its words would crowd out', () => {
  expect(draw(cube(5), { to: 'tikz' })).toContain('{A projection of 5 dimensions: nested cubes.}');
  expect(labelsOf(draw(cube(5), { width: 100, height: 100 }), 'key')).toEqual([]);
});

test('in principal directions the optimum bears its value', () => {
  const walk = walkOf('min 9 - a - b - c - 3 d\na + b + c + d <= 7/2');
  expect(labelsOf(draw(walk))).toContain('optimum: −3/2');
});

test('the size, the theme and the rule’s colour are those asked for', () => {
  const svg = draw(cube(3, { rule: 'bland' }), { width: 400, height: 300, theme: 'dark' });
  expect(svg).toMatch(/^<svg [^>]*width="400" height="300"/);
  expect(svg).toContain(`stroke="${IN_THE_DARK('series-1')}"`);
  expect(svg).not.toContain(ON_PAPER('ink'));
});

test('every option of the view changes the picture', () => {
  const walk = cube(3);
  const views = [{}, { azimuth: 10 }, { elevation: -20 }, { zoom: 2 }, { level: 60 }];
  const flags = ['trueScale', 'perspective', 'follow'].map((flag) => ({ [flag]: true }));
  expect(new Set([...views, ...flags].map((view) => draw(walk, { step: 3, ...view }))).size).toBe(8);
});

test.each([
  [{ step: 32 }, 'its last step is 31'],
  [{ step: 1.5 }, 'whole number'],
  [{ width: 20 }, 'from 100 to 8000'],
  [{ elevation: Number.NaN }, 'from -90 to 90'],
  [{ to: 'html' }, 'svg, tikz'],
  [{ projection: 'shadow' }, 'Choose from nested-cubes'],
  [{ variables: ['x1', 'x2', 'y'] }, 'no variable "y"'],
  [{ variables: ['x1', 'x2', 'x2'] }, 'three different'],
])('%o is refused', (options, cause) => {
  expect(() => draw(cube(5), options)).toThrow(InputError);
  expect(() => draw(cube(5), options)).toThrow(cause);
});
