import { type LatticePoint, latticeOf } from '../analysis/integer/lattice.ts';
import type { Mark, Point } from '../figure/figure.ts';
import { asPoint } from '../figure/geometry/points.ts';
import type { Scenery } from '../figure/layers/scenery.ts';
import type { Vector } from '../math/vector.ts';

// Every step of a walk asks again.
const drawn = new WeakMap<Scenery, readonly Mark[]>();

/** The points in whole numbers, and the best of them. */
export function latticeMarks(scenery: Scenery, best: Vector | null): readonly Mark[] {
  if (scenery.projection.kind !== 'itself') return [];
  const marks = drawn.get(scenery) ?? wholeMarks(scenery);
  drawn.set(scenery, marks);
  if (best?.length !== scenery.problem.variables.length) return marks;
  const at = scenery.place(best);
  return [
    ...marks,
    { kind: 'dot', shape: 'diamond', at, radius: 11, ink: 'good' },
    { kind: 'label', at, text: 'integer optimum', ink: 'good', priority: 4 },
  ];
}

function wholeMarks({ problem, frame, place }: Scenery): Mark[] {
  const lattice = latticeOf(problem, frame.min, frame.max);
  if (lattice.status === 'too-many') return [];
  if (lattice.status === 'slices') return lattice.slices.flatMap((corners) => sliceMarks(corners.map(place)));
  const points = lattice.points.filter(({ feasible }) => feasible || frame.dimension === 2);
  return points.map((point) => pointMark(point, points.length > 400 ? 0.45 : 1));
}

const pointMark = ({ x, feasible }: LatticePoint, size: number): Mark => ({
  kind: 'dot',
  shape: feasible ? 'square' : 'disc',
  at: asPoint(x),
  radius: size * (feasible ? 3.6 : 2),
  ink: feasible ? 'ink' : 'muted',
  opacity: feasible ? 0.85 : 0.5,
});

function sliceMarks(points: readonly Point[]): Mark[] {
  if (points.length === 1) return [pointMark({ x: points[0], feasible: true }, 1)];
  if (points.length === 2) return [{ kind: 'line', points, ink: 'ink', width: 2.4, opacity: 0.7 }];
  return [
    { kind: 'polygon', points, ink: 'ink', opacity: 0.08 },
    { kind: 'line', points: [...points, points[0]], ink: 'ink', width: 1.4, opacity: 0.7 },
  ];
}
