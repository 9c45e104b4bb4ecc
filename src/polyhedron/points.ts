import { longGcd } from '../math/euclid.ts';
import { type Rational, rational, ZERO } from '../math/rational.ts';
import type { Vector } from '../math/vector.ts';
import type { Budget } from './budget.ts';
import { gcdSteps, productSteps, wordsOf } from './integer-vector.ts';
import type { Vertex } from './polyhedron.ts';
import type { ConeRay } from './rays.ts';

/** Up to this many words, bringing a point to lowest terms costs little beside finding it. */
const SHORT = 4;

/** In sorted order a vertex often shares coordinates with the one before, which saves time and room. */
export function verticesOf(rays: readonly ConeRay[], budget: Budget): Vertex[] {
  let before: readonly number[] = [0];
  let shared: Vector = [];
  return rays.map((ray) => {
    const { doubles, large, tight } = ray;
    if (large) {
      const words = doubles[0] === 1 ? 0 : wordsOf(ray);
      if (words > SHORT) budget.spend(gcdSteps(words) + 4 * large.length * productSteps(words, words));
      return { point: largePoint(large), tight };
    }
    const point = new Array<Rational>(doubles.length - 1);
    const isAlike = doubles[0] === before[0];
    for (let j = 1; j < doubles.length; j++)
      point[j - 1] = isAlike && doubles[j] === before[j] ? shared[j - 1] : rational(doubles[j], doubles[0]);
    before = doubles;
    shared = point;
    return { point, tight };
  });
}

/** What the denominator shares with any entry divides what it shares with their product, which is mostly short. */
function largePoint(entries: readonly bigint[]): Vector {
  const den = entries[0];
  const nums = entries.slice(1);
  const all = nums.reduce((product, num) => (num === 0n ? product : (product * num) % den), 1n);
  const common = longGcd(all, den);
  return nums.map((num) => {
    if (num === 0n) return ZERO;
    const divisor = common === 1n ? 1n : longGcd(num, common);
    return divisor === 1n ? { num, den } : { num: num / divisor, den: den / divisor };
  });
}
