import { randomBytes } from 'node:crypto';
import { inflateSync } from 'node:zlib';
import { parse as check } from 'valibot';
import { expect, test } from 'vitest';
import { documentSchema } from '../../src/app/state/document/document.ts';
import { draw, parse, solve } from '../../src/index.ts';
import { WHOLE } from '../explain/support.ts';
import { output, PRODUCTION, pivotwalk, refusal } from './run-cli.ts';

/** What the player of an HTML file opens. */
function documentIn(html) {
  const [, packed] = /id="document">#s=([^<]*)/.exec(html);
  return check(documentSchema, JSON.parse(`${inflateSync(Buffer.from(packed, 'base64'))}`));
}

test('it prints what the library draws, for solve’s options', () => {
  const walk = solve(parse(PRODUCTION).problem, { rule: 'bland', engine: 'revised' });
  expect(output('draw - --rule bland --engine revised', PRODUCTION)).toBe(draw(walk));
  expect(output('draw - --rule bland --engine revised --to tikz --step 1', PRODUCTION)).toBe(
    draw(walk, { to: 'tikz', step: 1 }),
  );
});

test('an integer problem shows its optimum in whole numbers, unless it is relaxed', () => {
  expect(output('draw -', WHOLE)).toContain('integer optimum');
  expect(output('draw - --relax', WHOLE)).not.toMatch(/integer optimum|relaxed/);
  expect(parse(documentIn(output('draw - --relax --to html', WHOLE)).text).problem.variables[0].integer).toBe(false);
});

test('an HTML file holds the text and every choice', () => {
  const flags = '--rule score:cost/norm --ties first --notation hillier --form short --true-scale --zoom 2 --step 1';
  const html = output(`draw - --to html --theme dark ${flags}`, PRODUCTION);
  expect(html).toContain('<html lang="en" data-theme="dark">');
  expect(documentIn(html)).toMatchObject({
    text: PRODUCTION,
    settings: { rule: 'score:cost/norm', ties: 'first', engine: 'exact' },
    algebra: { form: 'short', objective: 'Z' },
    scene: { trueScale: true, camera: { zoom: 2 } },
    step: 1,
  });
});

test('a million pivots, and a problem that is too large for fractions, both fit in 1.5 MB', () => {
  const long = output('draw - --to html', output('generate klee-minty --dim 20'));
  expect(long).toContain('<figure><svg');
  expect(long).toContain('After pivot 1,048,575');
  const large = pivotwalk('draw - --to html', output('generate random --dim 60'));
  expect(large.stderr).toContain('it gets the revised engine');
  expect(large.stdout).toContain('<p>Proved. The optimum is');
  expect(documentIn(large.stdout).settings.engine).toBe('revised');
  for (const html of [long, large.stdout]) expect(Buffer.byteLength(html)).toBeLessThan(1_500_000);
});

test('a text that can’t fit in the file is refused, and can still be drawn', () => {
  const comments = randomBytes(600_000)
    .toString('hex')
    .replace(/.{100}/g, '# $&\n');
  expect(refusal('draw - --to html', comments + PRODUCTION)).toMatch(
    /limit is 1\.5 MB. The problem alone takes 0\.9\d MB/,
  );
  expect(output('draw -', comments + PRODUCTION)).toMatch(/^<svg/);
});

test('it says which options do nothing, and which would help', () => {
  expect(pivotwalk('draw - --azimuth 30', PRODUCTION).stderr).toContain('flat, so --azimuth does nothing');
  const far = pivotwalk('draw - --no-caption', 'max x + y\nx + y >= 1030\nx <= 510\ny <= 510');
  expect(far.stderr).toContain('The gap is small in this frame. --fit-region');
  expect(far.stdout).not.toContain('feasible');
});

test.each([
  ['--step 4', 'There is no step 4: the walk has 3 pivots, so its last step is 3.'],
  ['--step last', '"end"'],
  ['--to png', 'svg, tikz, html'],
  ['--to html --width 500', 'takes no --width'],
  ['--title Plan', 'for --to html'],
])('%s is refused', (flags, cause) => expect(refusal(`draw - ${flags}`, PRODUCTION)).toContain(cause));
