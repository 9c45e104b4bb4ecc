import { type CompareOptions, compare } from '../../src/analysis/compare.ts';
import { type GrowthPoint, goesOn, type Sizes } from '../../src/analysis/growth.ts';
import { generate } from '../../src/problem/families/list.ts';

/** What the page's workers and the command's threads must find: size after size, rule after rule. */
export function growth(family: string, rules: readonly string[], options: CompareOptions & Sizes): GrowthPoint[] {
  const { from, to, parameters, ...shared } = options;
  const points: GrowthPoint[] = [];
  for (let dimension = from, left = rules; dimension <= to; dimension++) {
    const results = compare(generate(family, dimension, parameters), left, shared);
    points.push(...results.map((result) => ({ ...result, dimension, progress: 1 })));
    left = left.filter((_, k) => goesOn(results[k]));
  }
  return points;
}
