import { parse } from '../../src/analysis/parse.ts';
import { frameOf } from '../../src/figure/geometry/framing.ts';
import { inner, moved, normalized } from '../../src/figure/geometry/points.ts';
import { itself } from '../../src/figure/geometry/projection.ts';
import { sceneryOf } from '../../src/figure/layers/scenery.ts';
import { randomInteger, seededRandom } from '../../src/math/random.ts';
import { enumerate } from '../../src/polyhedron/enumerate.ts';
import { constraintsOf } from '../../src/problem/constraints.ts';
import { solve } from '../../src/simplex/solve.ts';
import { solvedOf } from '../../src/staging/drawing.ts';
import { engineFor } from '../../src/staging/engine-choice.ts';

export function sceneryFor(source, { trueScale = false, projection = undefined } = {}) {
  const problem = typeof source === 'string' ? parse(source).problem : source;
  const contents = {
    constraints: constraintsOf(problem),
    polyhedron: enumerate(problem).polyhedron,
    projection: projection ?? itself(problem.variables.map(({ name }) => name)),
  };
  return sceneryOf({ ...contents, problem, frame: frameOf({ ...contents, visited: [], trueScale }) });
}

/** A problem, or an example of the gallery, solved as the page would. */
export function solvedFor(source, options = {}) {
  const problem = typeof source === 'string' ? parse(source).problem : typeof source === 'function' ? source() : source;
  return solvedOf(problem, problem.objective && solve(problem, { engine: engineFor(problem), ...options }));
}

/** A bounded solid in three variables. Every other one has a row that cuts the origin off. */
export function seededSolid(seed) {
  const random = seededRandom(seed);
  const whole = (low, high) => randomInteger(random, low, high);
  const sum = (low) => `${whole(low, 9)} x + ${whole(low, 9)} y + ${whole(low, 9)} z`.replaceAll('+ -', '- ');
  const rows = Array.from({ length: whole(2, 7) }, () => `${sum(-3)} <= ${whole(30, 90)}`);
  const floor = seed % 2 ? [`${sum(3)} >= ${whole(5, 9)}`] : [];
  return [`${seed % 4 === 1 ? 'min' : 'max'} ${sum(1)}`, `${sum(1)} <= 100`, ...rows, ...floor].join('\n');
}

/** By marching towards the eye and looking for the inside, which shares nothing with the code that draws. */
export function isBehindSolid({ halfSpaces }, view, at) {
  const from = view.world.into(at);
  const eye = view.eye && moved(view.eye.focus, view.towardsViewer, 1 / view.eye.nearness);
  const way = eye ? normalized(moved(eye, from, -1)) : view.towardsViewer;
  const inside = (point) => halfSpaces.every(({ normal, offset }) => inner(normal, point) < offset - 1e-9);
  return Array.from({ length: 200 }, (_, k) => (k ? k / 50 : 1e-4)).some((far) =>
    inside(view.world.outOf(moved(from, way, far))),
  );
}
