import { randomBytes } from 'node:crypto';
import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { treeOf } from '../../src/explain/worked/solution.ts';
import { generate, parse, solve } from '../../src/index.ts';
import { solvedOf } from '../../src/staging/drawing.ts';
import { MOST_BYTES, standaloneHtml } from '../../src/staging/standalone.ts';

const PRODUCTION = parse('max 300 x1 + 500 x2\nx1 + 2 x2 <= 170\nx1 + x2 <= 150\n3 x2 <= 180').problem;

function fileOf(problem, { player = '', options = {}, ...contents } = {}) {
  const walk = solve(problem, { relax: true, ...options });
  const solved = solvedOf(problem, walk);
  return standaloneHtml({ solved, tree: treeOf(walk), decimals: false, stored: '{}', ...contents }, player);
}

/** What a reader sees where no script runs, but for the picture. */
const wordsOf = (html) =>
  /<main id="still">(.*)<\/main>/s
    .exec(html)[1]
    .replace(/<svg.*<\/svg>|<[^>]*>/gs, '')
    .replace(/\s/g, ' ');

test('the still has the problem, a picture and the answer, and from the start it shows the whole walk', () => {
  const html = fileOf(PRODUCTION, { step: 0 });
  expect(html).toContain('<figure><svg');
  for (const part of ['max 300 x1 + 500 x2', 'Rule: Dantzig', 'z = 49000 at (130, 20)', 'After pivot 3'])
    expect(wordsOf(html)).toContain(part);
  expect(wordsOf(fileOf(PRODUCTION, { step: 1 }))).toMatch(/After pivot 1.*\(0, 60\); z = 30000/);
});

test('the still answers an integer problem, and says which answer is the relaxation’s', () => {
  const { problem } = parse('max 5 x + 8 y\nx + y <= 6\n5 x + 9 y <= 45\nint x, y');
  expect(wordsOf(fileOf(problem))).toMatch(/In whole numbers: z = 40 at \(0, 5\).*Optimal \(the relaxation\).*165\/4/);
});

test('the still says when its picture is not of the region', () => {
  const { problem } = parse('max x + y\nA: x + y <= 4\nB: x + y >= 7');
  expect(wordsOf(fileOf(problem))).toMatch(/No point is feasible.* misses [AB] by 3/);
  expect(wordsOf(fileOf(generate('klee-minty', 4)))).toContain('A projection of 4 dimensions: nested cubes.');
  expect(wordsOf(fileOf(PRODUCTION))).not.toMatch(/projection|Shown is/);
});

test('the still of a walk that waits for a student keeps the answer back', () => {
  const byHand = { pivots: [{ entering: 'x1', leaving: null }], pause: true };
  const words = wordsOf(fileOf(PRODUCTION, { options: { byHand } }));
  expect(words).toMatch(/Not finished.*of the pivots, 1 by hand/);
  expect(words).not.toContain('49000');
});

test('a user’s text stays text, and reaches the player unchanged', () => {
  const text = '</script><!-- <script> $& $` \u2028 "é" </title><img src=x>';
  const problem = {
    ...PRODUCTION,
    title: text,
    rows: PRODUCTION.rows.map((row) => ({ ...row, name: `<b>${row.name}` })),
  };
  const html = fileOf(problem, { stored: JSON.stringify({ text }) });
  expect(html.match(/<\/?(script|title|img|b>r|!--)/g).join()).toBe('<title,</title,<title,</title,<script,</script');
  const [, packed] = /id="document">#s=([^<]*)/.exec(html);
  expect(JSON.parse(`${inflateSync(Buffer.from(packed, 'base64'))}`)).toEqual({ text });
});

test('a picture that would break the limit loses its region, then steps, and then goes', () => {
  const cube = generate('klee-minty', 9);
  let html = fileOf(cube);
  let player = '';
  for (const caption of ['without its region', 'a sample of the path', null]) {
    player += 'x'.repeat(MOST_BYTES - Buffer.byteLength(html));
    html = fileOf(cube, { player });
    expect(Buffer.byteLength(html)).toBeLessThan(MOST_BYTES);
    if (caption) expect(wordsOf(html)).toContain(caption);
    else expect(html).not.toContain('<svg');
  }
  expect(wordsOf(html)).toContain('z = 1953125');
});

test('a problem that can’t fit is refused with the sizes', () => {
  const stored = randomBytes(MOST_BYTES).toString('base64');
  expect(() => fileOf(PRODUCTION, { stored })).toThrow(/would take 2\.\d+ MB, and the limit is 1\.5 MB/);
});
