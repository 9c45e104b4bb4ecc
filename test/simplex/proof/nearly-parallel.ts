import { randomInteger, seededRandom } from '../../../src/math/random.ts';
import { add, mul, rational, ZERO } from '../../../src/math/rational.ts';
import { dot } from '../../../src/math/vector.ts';
import type { Problem, Relation } from '../../../src/problem/problem.ts';
import { termsOf } from '../../../src/problem/terms.ts';
import type { SolveOptions } from '../../../src/simplex/options.ts';
import { RULES } from '../../../src/simplex/rules/list.ts';

/** A problem whose rows share 6 to 12 digits, with every kind of row and bound, and some way to solve it. */
export function nearlyParallel(seed: number, most = 6): { problem: Problem; options: Partial<SolveOptions> } {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => randomInteger(random, low, high);
  const pick = <T>(...choices: T[]) => choices[between(0, choices.length - 1)];
  const vector = (entry: () => number) => Array.from({ length: size }, () => rational(entry()));
  const size = between(2, most);
  const unit = rational(1, 10 ** between(6, 12));
  const nudge = () => mul(unit, rational(pick(0, between(-9, 9))));
  const point = vector(() => between(0, 5));
  const directions = Array.from({ length: between(1, size) }, () => vector(() => between(-9, 9)));
  const nearSome = () => {
    const turn = rational(pick(1, 1, -1));
    return pick(...directions).map((entry) => mul(turn, add(entry, nudge())));
  };
  const rows = Array.from({ length: between(2, most + 2) }, (_, i) => {
    const coefficients = nearSome();
    const relation = pick<Relation>('<=', '<=', '<=', '>=', '>=', '=');
    const room = rational(pick(0, 1, 2, 3, 5, between(-1, 1)) * { '<=': 1, '>=': -1, '=': 0 }[relation]);
    const rhs = add(add(dot(coefficients, point), room), nudge());
    return { name: `r${i + 1}`, terms: termsOf(coefficients), relation, rhs };
  });
  const variables = point.map((at, j) => ({
    name: `x${j + 1}`,
    lower: pick(ZERO, ZERO, ZERO, null, rational(-3), at),
    upper: pick(null, null, null, null, rational(20), at),
    integer: false,
  }));
  const costs = pick(
    nearSome(),
    vector(() => between(-5, 5)),
  );
  const objective = { sense: pick('max' as const, 'min'), terms: termsOf(costs), constant: rational(between(-2, 2)) };
  const method = pick('primal' as const, 'dual', 'bounded');
  const options: Partial<SolveOptions> = {
    engine: 'revised',
    method,
    rule: pick(...RULES.filter(({ notDual }) => method !== 'dual' || !notDual)).name,
    ties: pick('index', 'harris', 'perturbation', 'largest-pivot'),
    profile: pick('textbook', 'solver'),
    presolve: pick(false, true),
  };
  return { problem: { variables, rows, objective }, options };
}
