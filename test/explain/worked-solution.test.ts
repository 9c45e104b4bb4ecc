import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cuttingPlanes } from '../../src/analysis/integer/cutting-planes.ts';
import { parse } from '../../src/analysis/parse.ts';
import { picturesOf } from '../../src/cli/pictures.ts';
import { cutBlocks } from '../../src/explain/integers.ts';
import { notate } from '../../src/explain/notation/names.ts';
import { explainReport } from '../../src/explain/reports/tableaus.ts';
import { toHtml } from '../../src/explain/worked/html.ts';
import { toLatex } from '../../src/explain/worked/latex.ts';
import { toMarkdown } from '../../src/explain/worked/markdown.ts';
import { exerciseSheet, treeOf, workedSolution } from '../../src/explain/worked/solution.ts';
import { toText } from '../../src/explain/worked/text.ts';
import { ON_PAPER } from '../../src/figure/paper.ts';
import { generate } from '../../src/problem/families/list.ts';
import { solve } from '../../src/simplex/solve.ts';
import { problems } from '../support/problems.ts';
import { BEAMS, exactOptions, notations, PRODUCTION, preset, revisedOptions, told, WHOLE } from './support.ts';

const inForm = (form) => told(PRODUCTION, {}, preset('standard', { form })).walk;
const flat = (blocks) => toText(blocks, false).replace(/\s+/g, ' ');

test('Markdown has a table for each step, with the pivot marked and the row operations beside it', () => {
  const markdown = toMarkdown(workedSolution(inForm('short')), false);
  expect(markdown.match(/^## .*/gm)).toEqual([
    '## The first equations',
    '## Start',
    '## After pivot 1',
    '## After pivot 2',
    '## After pivot 3',
    '## Optimal',
  ]);
  expect(markdown).toContain('| y\\_C | 0 | **(3)** | 180 | 60 |');
  expect(markdown.replace(/[\u00a0\u2009\u202f]/g, ' ')).toContain('| 170 | 85 | R1 ← R1 − 2 R3 |');
});

test('HTML aligns equations that fit the paper, and lets those with long names run on', () => {
  const html = (text) => toHtml(workedSolution(told(text, {}, preset('standard')).walk), false);
  const long = 'oatmeal_servings + whole_milk_litres + peanut_butter_jars';
  expect(html('max a + b + c\nA: a + b + c <= 9\nB: a + b + c >= 2')).toContain('"equations aligned"');
  expect(html(`max ${long}\nportions_at_most: ${long} <= 9\nportions_at_least: ${long} >= 2`)).not.toContain(
    '"equations aligned"',
  );
});

test('LaTeX sets fractions, bars, and the integer form over its denominator', () => {
  expect(toLatex(workedSolution(inForm('full')), false)).toContain('\\(-\\frac{500}{3}\\)');
  expect(toLatex(workedSolution(inForm('integer')), false)).toMatch(/\(\\\(90000\\\).*\) \/ \\\(3\\\)/);
  expect(toLatex(workedSolution(told(BEAMS, {}, preset('hillier')).walk), false)).toContain('\\bar{x}_{4}');
});

test('HTML has a picture for each step, labelled in the notation', () => {
  const { walk } = told(PRODUCTION, {}, preset('vanderbei'));
  const pictures = toHtml(workedSolution(walk), false, picturesOf(walk)).match(/<svg.*?<\/svg>/g);
  const labels = pictures.map((svg) => svg.replace(/<[^>]*>/g, ''));
  expect(new Set(pictures).size).toBe(4);
  expect(labels[2]).toContain('w3 enters');
  expect(labels[0]).toContain('max ζ');
});

test('the pictures have the light theme’s colours', () => {
  const theme = readFileSync(new URL('../../src/app/theme.css', import.meta.url), 'utf8').split(
    '[data-theme="dark"]',
  )[0];
  const inks = [...theme.matchAll(/--(paper|ink|muted|path|objective|good|bad|constraint-\d+): (#\w+)/g)];
  expect(inks).toHaveLength(17);
  for (const [, ink, colour] of inks) expect(ON_PAPER(ink)).toBe(colour);
});

test('users’ text stays text in every format', () => {
  const { problem } = parse(PRODUCTION);
  const { walk } = told(
    {
      ...problem,
      title: '<script>alert(1)</script> 100% & more\u001b[2J',
      variables: problem.variables.map((variable, j) => ({ ...variable, name: ['\\input{secret}', 'a|b*[c](d)'][j] })),
      rows: problem.rows.map((row, i) => ({ ...row, name: ['<img src=x>', '"><b', '1. # list'][i] })),
    },
    {},
  );
  const blocks = workedSolution(walk, { matrices: true });
  expect(toLatex(blocks, false)).not.toContain('\\input');
  expect(toLatex(blocks, false)).toContain('100\\% \\& more');
  expect(toMarkdown(blocks, false)).not.toMatch(/[^\\]<|a\|b|[^\\]\[|^> 1\./m);
  expect(toHtml(blocks, false, picturesOf(walk))).not.toMatch(/<script|<img|"><b[^>]/);
  expect(toText(blocks, false)).not.toContain('\u001b');
});

test('every format can set every walk, and leaves no hole', () => {
  const holds = (problem, options, notation) => {
    const { walk } = told(problem, options, notation);
    const blocks = workedSolution(walk, { matrices: true });
    const written = [toText, toMarkdown, toLatex, toHtml].map((write) => write(blocks, options.engine === 'revised'));
    expect([...written, JSON.stringify(explainReport(walk, null))].join()).not.toMatch(/undefined|NaN|\[object|\[U\+/);
  };
  fc.assert(fc.property(problems(), fc.oneof(exactOptions, revisedOptions), notations, holds), {
    seed: 1,
    numRuns: 150,
  });
}, 60_000);

test('a walk too long to print is refused with the limit', () => {
  expect(() => workedSolution(solve(generate('klee-minty', 12)))).toThrow(/limit of 500,000/);
});

test('an exercise sheet tells nothing before its page break', () => {
  const blocks = exerciseSheet(told(PRODUCTION).walk);
  const end = blocks.findIndex(({ kind }) => kind === 'page-break');
  expect(flat(blocks.slice(0, end))).toMatch(
    /^Exercise .* C: 3 x2 ≤ 180 .* Rule: Dantzig\. Ties in the ratio test: Smallest index\. $/,
  );
  expect(flat(blocks.slice(end + 1))).toMatch(/^Solution .* z = 49000/);
  expect(toLatex(blocks, false)).toContain('\\newpage');
});

describe('an integer problem', () => {
  test('goes on from the relaxation to the tree and the integer answer', () => {
    const { walk } = told(WHOLE);
    const text = flat(workedSolution(walk, { tree: treeOf(walk) }));
    expect(text).toContain('x1, x2 integer');
    expect(text).toMatch(/Optimal \(the relaxation\).* z = 165\/4/);
    expect(text).toContain('│ x2 ≥ 4: z = 41 at (9/5, 4). x1 is not whole, so branch on it.');
    expect(text).toMatch(/In whole numbers: z = 40 at \(0, 5\), after \d+ nodes\. $/);
  });

  const firstCut = (text) => {
    const [{ walk }, { cut }] = cuttingPlanes(parse(text).problem).rounds;
    return flat(cutBlocks(notate(walk, preset('taha')), cut));
  };

  test('a cut is derived from its source row', () => {
    expect(firstCut(WHOLE)).toMatch(
      /x2 - 5\/4 s1 \+ 1\/4 s2 = 15\/4 .* 3\/4 s1 \+ 1\/4 s2 ≥ 3\/4 .* s1 = 6 - x1 - x2 .* cut1: 2 x1 \+ 3 x2 ≤ 15/,
    );
  });

  test('a mixed-integer cut weighs a continuous variable by its sign', () => {
    expect(firstCut(WHOLE.replace('int x1, x2', 'int x2'))).toMatch(/ 15\/4 s1 \+ 1\/4 s2 ≥ 3\/4 /);
  });
});

test('a problem typed with its slacks has its point at every step', () => {
  const { walk } = told('max 3 x1 + 5 x2\nx1 + x3 = 4\n2 x2 + x4 = 12\n3 x1 + 2 x2 + x5 = 18', { unitColumns: true });
  expect(flat(workedSolution(walk))).toMatch(
    /x5\. They have unit columns already.* = \(0, 0, 4, 12, 18\).* = \(0, 6, 4, 0, 6\)/,
  );
});
