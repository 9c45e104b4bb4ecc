import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { referenceOf } from '../../src/analysis/growth/reference.ts';
import { parse } from '../../src/analysis/parse.ts';
import { FIRST_DOCUMENT } from '../../src/app/state/document/document.ts';
import { unpackFragment } from '../../src/app/state/document/fragment.ts';
import { fromStored } from '../../src/app/state/document/stored.ts';
import { solveOptionsFor } from '../../src/app/state/engine-choice.ts';
import { memberOf, withRule } from '../../src/app/state/family-member.ts';
import { constraintsOf } from '../../src/problem/constraints.ts';
import { trappedRule, withSigma } from '../../src/problem/families/choice.ts';
import { counterBits, counterOf } from '../../src/problem/families/counter.ts';
import { FAMILIES, findFamily, generate } from '../../src/problem/families/list.ts';
import { unshaken } from '../../src/problem/families/unshaken.ts';
import { replay } from '../../src/simplex/replay.ts';
import { findRule, RULES } from '../../src/simplex/rules/list.ts';
import { solve } from '../../src/simplex/solve.ts';
import { familyProjections } from '../../src/staging/family-projections.ts';

const asLoaded = (family, dimension, parameters = {}) =>
  parse(memberOf({ family, dimension, parameters }).text).problem;

describe('a family in the page', () => {
  const trapping = FAMILIES.filter(({ traps }) => traps.length > 0).map(({ name }) => name);

  test.each(trapping)('%s leads the rule of its lesson along its reference line', (name) => {
    const family = findFamily(name);
    for (const size of [2, 3, 4])
      expect(solve(asLoaded(name, size), { rule: trappedRule(family, {}) }).pivots).toBe(
        referenceOf(family).pivots(size),
      );
  });

  test('the arch’s line is two above its rule', () => {
    const arch = findFamily('arch');
    expect(solve(asLoaded('arch', 6), { rule: trappedRule(arch, {}) }).pivots).toBe(referenceOf(arch).pivots(6) - 2);
  });

  test('a lesson that names a rule names the one that is loaded with it', () => {
    for (const family of FAMILIES.filter(({ name }) => name !== 'klee-minty-repeated' && name !== 'goldfarb-sit')) {
      const words = family.lesson.toLowerCase().replaceAll('-', ' ');
      const named = RULES.filter(({ title }) => words.includes(title.toLowerCase())).map(({ name }) => name);
      expect(named).toEqual([trappedRule(family, {}) ?? []].flat());
    }
    expect(trappedRule(findFamily('goldfarb-sit'), { scale: '100' })).toBe('steepest-edge');
    expect(trappedRule(findFamily('klee-minty-repeated'), { copies: '80' })).toBe('partial-multiple');
  });

  test('its rule joins the plot and the race', () => {
    const { growth, race } = withRule('shadow-vertex');
    expect(growth.rules).toEqual([...FIRST_DOCUMENT.growth.rules, 'shadow-vertex']);
    expect(race.rules).toEqual([...FIRST_DOCUMENT.race.rules, 'shadow-vertex']);
  });

  test('the rules with a family are the deterministic ones', () => {
    const trapped = new Set(FAMILIES.flatMap(({ traps }) => traps.map(({ rule }) => findRule(rule))));
    expect(RULES.filter((rule) => trapped.has(rule))).toEqual(RULES.filter(({ randomized }) => !randomized));
    expect(RULES.length - trapped.size).toBe(2);
  });

  test.each([
    ['disser-friedmann-hopp', 4, {}, 'exact'],
    ['avis-friedmann', 10, {}, 'exact'],
    ['hexagon-tower', 21, {}, 'exact'],
    ['hexagon-tower', 21, { noise: '0.01' }, 'exact'],
    ['klee-minty', 45, { noise: '0.01' }, 'exact'],
    ['klee-minty-repeated', 26, { copies: '80' }, 'exact'],
    ['random', 45, {}, 'revised'],
  ])('%s of size %i with %o gets the %s engine', (family, size, parameters, engine) => {
    expect(solveOptionsFor(generate(family, size, parameters), FIRST_DOCUMENT.settings).engine).toBe(engine);
  });
});

describe('noise', () => {
  test('leaves a cube known, and makes none of another problem', () => {
    expect(unshaken(asLoaded('klee-minty', 4, { noise: '0.1' })).rows).toEqual(generate('klee-minty', 4).rows);
    expect(unshaken(asLoaded('random', 4, { rows: '4' }))).toBeNull();
  });

  test('takes its seed with it, but not a random polytope’s', () => {
    const parameters = { noise: '0.1', seed: '5' };
    expect(withSigma(findFamily('klee-minty'), parameters, null)).toEqual({});
    expect(withSigma(findFamily('random'), parameters, null)).toEqual({ seed: '5' });
  });

  test('replaces a lesson that it may have made false', () => {
    const { caption } = memberOf({ family: 'klee-minty', dimension: 10, parameters: { noise: '1e-4' } });
    expect(caption.title).toContain('10⁻⁴');
    expect(caption.lesson).not.toContain('Dantzig');
  });
});

test('a version 1 link on the Growth tab opens on the plot that it showed', async () => {
  const link = readFileSync(new URL('../e2e/link-v1.txt', import.meta.url), 'utf8').trim();
  const old = JSON.parse(await unpackFragment(link));
  const shown = {
    family: { family: 'goldfarb', dimension: 4, parameters: {} },
    growth: { rules: ['bland', 'zadeh'], to: 9, maxPivots: 500 },
  };
  const opened = (tab) => fromStored(JSON.stringify({ ...old, ...shown, view: { ...old.view, tab } }));
  expect(opened('growth')).toMatchObject({
    ...shown,
    view: { tab: 'growth' },
    growth: { ...shown.growth, view: 'plot' },
  });
  expect(opened('walk').growth).toMatchObject({ ...shown.growth, view: 'table' });
});

describe('the picture', () => {
  const placed = (family, size, rule) => {
    const problem = generate(family, size);
    const [{ place }] = familyProjections(problem, constraintsOf(problem));
    return replay(solve(problem, { rule }))
      .trail()
      .map(({ x, tight }) => ({ at: place(x), tight }));
  };

  test.each([
    ['avis-friedmann', 5, 'cunningham'],
    ['disser-friedmann-hopp', 3, 'zadeh'],
  ])('of %s has each step at the number that its exact bits show', (family, size, rule) => {
    const counter = counterOf(generate(family, size));
    const numberAt = (tight) => counterBits(counter, tight).reduce((sum, set, bit) => sum + (set ? 2 ** bit : 0), 0);
    const steps = placed(family, size, rule);
    expect(steps.map(({ at }) => at[0])).toEqual(steps.map(({ tight }) => numberAt(tight)));
  });

  test('of the repeated columns is Dantzig’s walk on the cube', () => {
    const onCube = replay(solve(generate('klee-minty', 3))).trail();
    expect(placed('klee-minty-repeated', 3, 'partial').map(({ at }) => at)).toEqual(onCube.map(({ x }) => x));
    expect(new Set(placed('klee-minty-repeated', 5, 'partial').map(({ at }) => at.join())).size).toBe(32);
  });
});
