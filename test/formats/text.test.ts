import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Source } from '../../src/formats/source.ts';
import { readText } from '../../src/formats/text/read.ts';
import { writeText } from '../../src/formats/text/write.ts';
import { FAMILIES, generate } from '../../src/problem/families/list.ts';
import { InputError } from '../../src/problem/input-error.ts';
import { problems } from '../support/problems.ts';

const read = (text) => readText(new Source(text));
const plain = (text) => writeText(read(text).problem).trim().replaceAll('\n', '; ');

function refusal(text) {
  try {
    return plain(text);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return `${error.place.line}:${error.place.column} ${error.message}`;
  }
}

describe('reads without a note', () => {
  test.each([
    ['max 3x+2y\nx+y<=4', 'max 3 x + 2 y; x + y <= 4'],
    [
      'Maximize Z = 300x₁ + 500x₂\nsubject to\n x₁ + 2x₂ ≤ 170\n x₁, x₂ ≥ 0',
      'max Z = 300 x1 + 500 x2; x1 + 2 x2 <= 170',
    ],
    ['minimise 𝑥_1 − 2·𝑥_{2} + 7\ns.t. x1\u00a0⩾\u2009–x2 + 1', 'min x1 - 2 x2 + 7; x1 + x2 >= 1'],
    [
      'max 100*(3x + 5y) # profit\nx/2 + y <= 85 // a\ny <= 150 − x % b',
      'max 300 x + 500 y; 0.5 x + y <= 85; x + y <= 150',
    ],
    ['Maximize: z = 3x + 2y -- profit\nx + y <= 4 ! wood', 'max z = 3 x + 2 y; x + y <= 4'],
    ['Max. z = x\nmax: x <= 4', 'max z = x; "max": x <= 4'],
    ['x + y <= 4\nmax x', 'max x; x + y <= 4'],
    ['z = 3x + 2y → max!\nu.d.N.: 4 >= x + y', 'max z = 3 x + 2 y; x + y <= 4'],
    ['Zielfunktion: max f(x, y) = x + y\nNebenbedingungen:\nx =< 2', 'max f = x + y; x <= 2'],
    ['max 3x + 2y s.t. x + y <= 4, x - y <= 1, x >= 0 and y >= 0.', 'max 3 x + 2 y; x + y <= 4; x - y <= 1'],
    [
      'Maximize\n obj: 3 x\n  + 2 y\nSubject To\n c1: x +\n y <= 4\n -x + y <= 1',
      'max obj = 3 x + 2 y; c1: x + y <= 4; -x + y <= 1',
    ],
    ['max\n z = x + y\nst\n x <= 1', 'max z = x + y; x <= 1'],
    ['max x\nst -x + y <= 1', 'max x; -x + y <= 1'],
    [
      'max ½x + 1½ y + 3/4 z\nx <= 5^3\ny <= 10⁻²\nz <= 2e3',
      'max 0.5 x + 1.5 y + 3/4 z; x <= 125; y <= 0.01; z <= 2000',
    ],
    ['max x10 + x2\nmachine A: x1 <= 1', 'max x2 + x10; "machine A": x1 <= 1'],
    ['max tables + chairs\nchairs <= 1', 'max tables + chairs; chairs <= 1'],
    ['max constructor + __proto__', 'max constructor + "__proto__"'],
    ['max x[1] + x(2)', 'max "x[1]" + "x(2)"'],
    ['max x1 + x2 + x3\nx1 >= 0  x2 >= 0\nx1, ..., x3 <= 2', 'max x1 + x2 + x3; x1 <= 2; x2 <= 2; x3 <= 2'],
    ['max x + y\nx, y >= 0 and integer', 'max x + y; int x, y'],
    ['max x + y + z\nx ∈ {0, 1}\ny ∈ ℕ\nz unrestricted in sign', 'max x + y + z; bound 0 <= x <= 1; z free; int x, y'],
    ['max x + y\nx >= 0, y free', 'max x + y; y free'],
    ['x + y <= 1', 'x + y <= 1'],
    ['x free\nmin x', 'min x; x free'],
    ['max max + min\nmax <= 3\nmin + max <= 4', 'max "max" + "min"; "max" <= 3; "max" + "min" <= 4'],
    [
      '$$\\begin{array}{rl}\\max_{x} & 3x_{1} + \\tfrac12 x_2 \\\\ \\text{s.t.} & \\frac{x_1 + x_2}{2} \\leq 4, \\\\[2pt] & x_1, x_2 \\geq 0.\\end{array}$$',
      'max 3 x1 + 0.5 x2; 0.5 x1 + 0.5 x2 <= 4',
    ],
    [
      '\\begin{align*}\n\\text{minimize} \\quad & \\alpha + 2\\,\\beta \\\\\n\\text{subject to} \\quad & \\alpha \\ge 1 \\label{a}\n\\end{align*}',
      'min α + 2 β; α >= 1',
    ],
    [
      '/* plan */\nmax: 3x\n + 2y;\nc1: 2 x + 3 y > 2;\nx <= 4;\n2 y >= -6;\nint x;',
      'max 3 x + 2 y; c1: 2 x + 3 y >= 2; bound 0 <= x <= 4; y >= -3; int x',
    ],
    ['min: x;\nx >= -1e30;\nr: x >= 2;', 'min x; r: x >= 2; x free'],
  ])('%j', (text, wanted) => {
    expect(plain(text)).toBe(wanted);
    expect(read(text).notes).toEqual([]);
  });
});

describe('reads with a note', () => {
  test.each([
    ['Plan 3: chairs\nmax x', 'title "Plan 3: chairs"; max x', /title/],
    ['max 0,5 x\nx <= 1.000,5', 'max 0.5 x; x <= 1000.5', /decimal point/],
    ['max x\nx <= 1,500,000', 'max x; x <= 1500000', /read as 1500000/],
    ['max x\nx < 4', 'max x; x <= 4', /strict/],
    [
      'max x\n(1) 2x <= 4\n2. x + y <= 5\nIII) y <= 1\n(4) y >= -1',
      'max x; 2 x <= 4; x + y <= 5; III: y <= 1; y >= -1',
      /labels/,
    ],
    ['max x\nx <= 4   (2)\n2x <= 9 (wood supply)', 'max x; r2: x <= 4; "wood supply": 2 x <= 9', /label/],
    ['max x\nA: 1 <= x + y <= 4', 'max x; A_left: x + y >= 1; A_right: x + y <= 4', /one row for each/],
    ['max x1 + x2\nx_i >= 0, i = 1, 2', 'max x1 + x2', /every x/],
    ['max x1\nx1 + x2 <= 4, x_i >= 0, i = 1, ..., 2', 'max x1; x1 + x2 <= 4', /every x/],
    ['max x + y\n0 <= x, y <= 4', 'max x + y; x <= 4; y <= 4', /each variable/],
    ['max x\n(c1) x <= 4\n[wood] 2 x <= 9', 'max x; c1: x <= 4; wood: 2 x <= 9', /labels/],
    ['Maximum profit\nmax x', 'title "Maximum profit"; max x', /title/],
    ['Integer example\nmax x', 'title "Integer example"; max x', /title/],
    ['3 x + 2 y;\nx + y ≥ 1; -- wood', 'max 3 x + 2 y; x + y >= 1', /maximized/],
    ['max a + b\nall variables integer', 'max a + b; int a, b', /every variable/],
  ])('%j', (text, wanted, note) => {
    expect(plain(text)).toBe(wanted);
    expect(read(text).notes[0].message).toMatch(note);
  });
});

describe('the default bound', () => {
  test.each([
    [['x >= -3'], 'x >= -3'],
    [['x <= 0'], 'x <= 0'],
    [['x <= -2'], 'bound -inf <= x <= -2'],
    [['x >= 0'], ''],
    [['x >= 1'], 'x >= 1'],
    [['A: x >= -3'], 'A: x >= -3'],
    [['2 x >= -6'], '2 x >= -6'],
    [['-2 <= x <= 4'], 'x <= 4; x >= -2'],
    [['x >= -3', 'x <= 0'], 'bound -3 <= x <= 0'],
    [['x >= 0', 'x <= 0'], 'bound 0 <= x <= 0'],
    [['x >= -3', 'x >= 0'], ''],
    [['x free', 'x >= 0'], ''],
    [['x >= -inf'], 'x free'],
  ])('%j, in any order', (lines, wanted) => {
    for (const order of [lines, lines.toReversed()])
      expect(plain(['max x', ...order].join('\n'))).toBe(['max x', wanted].filter(Boolean).join('; '));
  });

  test('is reported only where no line states it', () => {
    expect(read('max x + y + z\nx >= 0\nz free').defaultBounded).toEqual([1]);
    expect(read('max x\nx >= 1').problem.rows).toHaveLength(1);
  });
});

describe('refuses with the cause and the place', () => {
  test.each([
    ['max x\nx <= 1,500', /^2:6 "1,500" is ambiguous/],
    ['max 0,5 x\nx <= 1.500', /^2:6 "1.500" is ambiguous/],
    ['max X1 + x2\nx1 <= 4', /^2:1 "x1" and "X1"/],
    ['max x\nx * y <= 4', /^2:1 "x \* y" is not linear/],
    ['max x\nx + y <== 4', /^2:7 Two comparison signs stand together/],
    ['max x\nx + y << 4', /^2:7 Two comparison signs stand together/],
    ['max x²', /^1:5 .*not linear/],
    ['max 1/x', /not linear/],
    ['max |x|', /not linear/],
    ['max sqrt(x)', /not linear/],
    ['max xy\nx + y <= 1', /^1:5 .*x times y.*not linear/],
    ['max x\nx <= 1/0', /^2:6 .*zero/],
    ['max x\nx <= 1e999999999', /limit/],
    ['max x\nx <= 9^9^9', /limit/],
    [`max ${'('.repeat(101)}x`, /limit of 100/],
    ['max x\nx <= 40 hours', /^2:9 .*unit/],
    ['max 2e1 + e2', /"2e1" is ambiguous/],
    ['max x\nx <= 4 y <= 3', /ambiguous/],
    ['max 3 x 1', /operator is missing/],
    ['max x\nx + y <=\ny <= 3', /^2:7 .*missing/],
    ['max x\nx + y', /^2:1 .*no <=/],
    ['mx 3 x + 2 y\nx <= 1', /^1:1 .*max or min/],
    ['max x\nmin y', /^2:1 .*second objective/],
    ['max x\nA: x <= 1\nA: x <= 2', /^3:1 .*two rows/],
    ['max x\nx != 1', /not linear/],
    ['Dear all,\nsee you on Monday.', /no objective or constraint/],
    ['', /no objective or constraint/],
  ])('%j', (text, wanted) => expect(refusal(text)).toMatch(wanted));
});

test('places point at the lines, whatever their ends', () => {
  const { objectivePlace, constraintPlaces } = read('# a\r\nmax x + y\rA: x <= 1\ny >= -1');
  expect([objectivePlace, ...constraintPlaces].map((place) => place?.line ?? null)).toEqual([2, 3, null, 4]);
});

test.each(FAMILIES.map(({ name }) => name))('%s reads back as it was written, with no note', (family) => {
  const problem = generate(family, 11);
  expect(read(writeText(problem))).toMatchObject({ problem, notes: [] });
});

test('any problem reads back as it was written, whatever its names', () => {
  const awkward = fc.constantFrom(
    'x',
    'X',
    'y',
    'xy',
    'x_1',
    'x1',
    'e1',
    'free',
    'max',
    'st',
    'end',
    'a b',
    '"',
    '#1',
    'é',
    '$\\le',
    'constructor',
    'r2',
    'inf',
    'all',
  );
  const names = fc.uniqueArray(fc.oneof(awkward, fc.string({ minLength: 1, maxLength: 4 })), {
    minLength: 6,
    maxLength: 6,
  });
  fc.assert(
    fc.property(problems(), names, names, fc.boolean(), (drawn, variables, rows, integer) => {
      const problem = {
        ...drawn,
        variables: drawn.variables.map((variable, j) => ({
          ...variable,
          name: variables[j],
          integer: integer && j === 0,
        })),
        rows: drawn.rows.map((row, i) => ({ ...row, name: rows[i] })),
      };
      expect(read(writeText(problem)).problem).toEqual(problem);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('any jumble of its own words gives a problem or a located error', () => {
  const word = fc.constantFrom(
    ...'max min: x y x1 x3 2 0 1,5 (1) ( ) + - * / ^ <= >= = : ; , ... \n \n st int free bound all variables inf \\frac { } " ∈ Z and → start # /*'.split(
      ' ',
    ),
    ' ',
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 14 }), fc.constantFrom(' ', ''), (words, glue) => {
      expect(refusal(words.join(glue))).toBeTypeOf('string');
    }),
    { seed: 2, numRuns: 20_000 },
  );
});
