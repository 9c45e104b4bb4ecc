import type { Polyhedron } from '../../polyhedron/polyhedron.ts';
import type { Row } from '../../problem/problem.ts';
import type { Box, Frame, Point } from '../figure.ts';
import type { HalfSpace } from './clip.ts';
import {
  boxAround,
  cross,
  floatsOf,
  grown,
  inner,
  moved,
  norm,
  ORIGIN,
  pointBy,
  sizeOf,
  times,
  unitPoint,
} from './points.ts';
import type { Projection } from './projection.ts';
import { halfSpacesOf } from './projection.ts';
import { sample } from './sample.ts';
import { unitsOf } from './world.ts';

export interface Contents {
  readonly projection: Projection;
  readonly constraints: readonly Row[];
  readonly polyhedron: Polyhedron | null;
  /** The points of every path to be drawn. */
  readonly visited: readonly Point[];
  readonly trueScale: boolean;
  /** Frame the region alone: not the origin, nor the path on its way there. */
  readonly fitRegion?: boolean;
}

const SCALE_ROOM = 0.09;
const RAY_REACH = 0.75;
const PLANES_FRAMED = 8;
const OUTLINE_POINTS = 400;
/** A fit is offered when it would enlarge the region this many times. */
const WORTH_FITTING = 4;

/** How far beyond the frame the axes of a 3D figure reach, as a share of it. */
export const AXIS_OVERHANG = 0.17;

export const startsAtOrigin = ({ min }: Box): boolean => min.every((entry) => entry === 0);

const verticesOf = ({ projection, polyhedron }: Contents): Point[] =>
  (polyhedron?.vertices ?? [])
    .map(({ point }) => projection.place(floatsOf(point)))
    .filter((point) => point.every(Number.isFinite));

/** Whether the region is so small in the ordinary frame that a fit to it would show much more. */
export function isFitWorthwhile(contents: Contents): boolean {
  if (!contents.projection.sumOf || (contents.polyhedron?.vertices.length ?? 0) < 2) return false;
  const [wide, close] = [false, true].map((fitRegion) => unitsOf(frameOf({ ...contents, fitRegion })));
  return contents.projection.axisNames.some((_, axis) => wide[axis] >= WORTH_FITTING * close[axis]);
}

/** A box that holds every vertex and path, and some of every ray. */
export function frameOf(contents: Contents): Frame {
  const { projection, constraints, polyhedron, visited, trueScale, fitRegion } = contents;
  const { dimension, axisNames, place, sumOf } = projection;
  const vertices = verticesOf(contents);
  const directions = polyhedron ? [...polyhedron.rays, ...polyhedron.lines].map((ray) => place(floatsOf(ray))) : [];
  const backwards = directions.slice(polyhedron?.rays.length).map((line) => times(line, -1));
  const landmarks = sumOf && !vertices.length ? crossings(halfSpacesOf(projection, constraints), dimension) : [];
  const fitted = fitRegion && sumOf && vertices.length > 1;
  const solid = fitted
    ? vertices
    : [...vertices, ...visited, ...landmarks].filter((point) => point.every(Number.isFinite));
  const core = fitted ? thickened(boxAround(solid)) : withRoom(boxAround(solid), sumOf !== undefined);
  const tips = [...directions, ...backwards].slice(0, 60).flatMap((direction) => {
    const step = 1 / Math.max(...direction.map((entry, axis) => Math.abs(entry) / sizeOf(core)[axis]));
    return Number.isFinite(step) ? sample(solid, 30).map((point) => moved(point, direction, RAY_REACH * step)) : [];
  });
  const box = boxAround([core.min, core.max, ...tips]);
  if (projection.copySize) {
    if (dimension === 3)
      return { ...box, dimension, axisNames, trueScale: true, outline: sample(solid, OUTLINE_POINTS) };
    return { ...grown(box, times(sizeOf(box), 0.04)), dimension, axisNames, trueScale: true, outline: [] };
  }
  if (dimension === 2) {
    const margin = times(sizeOf(box), 0.11);
    const min = pointBy((axis) => (axis < axisNames.length ? box.min[axis] - margin[axis] : -1));
    const max = pointBy((axis) => (axis < axisNames.length ? box.max[axis] + 1.3 * margin[axis] : 1));
    return { min, max, dimension, axisNames, trueScale: trueScale && axisNames.length === 2, outline: [] };
  }
  const size = sizeOf(box);
  const ends = [0, 1, 2].map((axis) => moved(box.min, unitPoint(axis), (1 + AXIS_OVERHANG) * size[axis]));
  // Scales along the outline need room for their numbers all round the floor.
  const floor = grown(box, times(size, SCALE_ROOM));
  const rim = [floor.min[0], floor.max[0]].flatMap((x) =>
    [floor.min[1], floor.max[1]].map((y): Point => [x, y, box.min[2]]),
  );
  const top = moved(box.max, [size[0], size[1], 0], -0.5);
  const axes = startsAtOrigin(box) ? [box.min, ...ends] : [...rim, moved(top, unitPoint(2), AXIS_OVERHANG * size[2])];
  const corners: Point[] = vertices.length ? [] : [box.max, [box.max[0], box.max[1], box.min[2]]];
  return {
    ...box,
    dimension,
    axisNames,
    trueScale,
    outline: [...sample([...solid, ...tips], OUTLINE_POINTS), ...axes, ...corners],
  };
}

/** Takes in the origin where it is near, and gives a flat box some thickness. */
function withRoom(box: Box, nearOrigin: boolean): Box {
  const size = sizeOf(box);
  const reaches = (axis: number): boolean =>
    nearOrigin && (size[axis] === 0 || Math.max(box.min[axis], -box.max[axis]) <= 1.5 * size[axis]);
  const min = pointBy((axis) => (reaches(axis) ? Math.min(0, box.min[axis]) : box.min[axis]));
  const max = pointBy((axis) => (reaches(axis) ? Math.max(0, box.max[axis]) : box.max[axis]));
  const fallback = Math.max(...sizeOf({ min, max })) || 1;
  // Doubles can't tell apart what is narrower than this.
  const isFlat = (axis: number): boolean => max[axis] - min[axis] <= 1e-12 * Math.abs(max[axis]);
  return { min, max: pointBy((axis) => (isFlat(axis) ? max[axis] + (Math.abs(max[axis]) || fallback) : max[axis])) };
}

/** Gives a flat box as much thickness as it has length, on both sides. */
function thickened(box: Box): Box {
  const size = sizeOf(box);
  const isFlat = (axis: number): boolean => size[axis] <= 1e-12 * Math.abs(box.max[axis]);
  const room = (axis: number): number => Math.max(...size, 1e-9 * Math.abs(box.max[axis])) / 2 || 1;
  return grown(
    box,
    pointBy((axis) => (isFlat(axis) ? room(axis) : 0)),
  );
}

/** Where the planes of an empty region meet each other, leaving out the far crossings of nearly parallel ones. */
function crossings(sides: readonly HalfSpace[], dimension: number): Point[] {
  const axes = [0, 1, 2].map((axis): HalfSpace => ({ normal: unitPoint(axis), offset: 0 }));
  const planes = [...sides.filter(({ normal }) => norm(normal) > 0).slice(0, PLANES_FRAMED), ...axes];
  const points = planes.flatMap((a, i) =>
    planes
      .slice(i + 1)
      .flatMap((b, j) => (dimension === 2 ? [axes[2]] : planes.slice(i + j + 2)).map((c) => meet(a, b, c))),
  );
  const reach = (point: Point): number => Math.max(...point.map(Math.abs));
  const found = points
    .filter((point) => point.every(Number.isFinite) && reach(point) > 0)
    .sort((a, b) => reach(a) - reach(b));
  return [ORIGIN, ...found.filter((point) => reach(point) <= 4 * reach(found[found.length >> 1]))];
}

function meet(a: HalfSpace, b: HalfSpace, c: HalfSpace): Point {
  const sum = moved(
    moved(times(cross(b.normal, c.normal), a.offset), cross(c.normal, a.normal), b.offset),
    cross(a.normal, b.normal),
    c.offset,
  );
  return times(sum, 1 / inner(a.normal, cross(b.normal, c.normal)));
}
