import type { TrailPoint } from '../../simplex/step.ts';
import type { Ink, Label, Line, Mark, Point } from '../figure.ts';
import { between, moved, norm } from '../geometry/points.ts';
import { worldOf } from '../geometry/world.ts';
import { timeInk } from '../inks.ts';
import type { Caption } from '../view/caption.ts';
import { common, type Scenery } from './scenery.ts';

export interface TrailStyle {
  readonly ink: Ink;
  readonly width: number;
  readonly offset?: number;
  readonly opacity?: number;
  readonly behind?: number;
  /** Set to undefined, it keeps the path from fading behind the solid. */
  readonly faces?: undefined;
  /** The number of pivots, for a path that is coloured by time in place of `ink`. */
  readonly timed?: number;
  /** The width between steps that were thinned out, if not a hairline's. */
  readonly sampled?: number;
}

const STEPS_NUMBERED = 32;
const STEPS_WITH_ARROWS = 130;

/** A lone path's width in pixels times its length in world units. */
const INK_SPENT = 90;

/** The width that keeps a path of this many pivots from filling the picture. */
export const pathWidth = (pivots: number): number => (pivots <= 20 ? 4.5 : pivots <= 130 ? 3 : 1.8);

/** A path in many dimensions crosses itself in the picture. Once its steps are too many to number, colour orders them. */
export const isTimed = ({ problem, projection }: Scenery, pivots: number): boolean =>
  problem.variables.length > 3 && !projection.sumOf && pivots >= STEPS_NUMBERED;

/** A path that has the picture to itself may be as bold as its length allows, however many its pivots. */
export function walkStyle(scenery: Scenery, trail: readonly TrailPoint[], ink: Ink): TrailStyle {
  const pivots = trail[trail.length - 1].step;
  const style = { ink, width: pathWidth(pivots), timed: isTimed(scenery, pivots) ? pivots : undefined };
  if (!style.timed || scenery.projection.kind !== 'principal') return style;
  const { into } = worldOf(scenery.frame);
  const places = trail.map(({ x }) => into(scenery.projection.place(x)));
  const length = places.reduce((sum, at, k) => sum + norm(moved(at, places[k - 1] ?? at, -1)), 0);
  const width = Math.max(1.2, Math.min(3.4, INK_SPENT / length));
  return { ...style, width, sampled: width };
}

/** The key under the picture of one walk, if it needs any. */
export function captionOf(scenery: Scenery, pivots: number): Caption | undefined {
  const { caption: text } = scenery.projection;
  return isTimed(scenery, pivots) ? { text, pivots } : text ? { text } : undefined;
}

/** One pivot, or the first `share` of it. It is dashed where it leaves or lies outside the region. */
export function legOf(
  scenery: Scenery,
  from: TrailPoint,
  to: TrailPoint,
  { timed, sampled, ...style }: TrailStyle,
  share = 1,
): Line {
  const start = scenery.projection.place(from.x);
  const end = scenery.projection.place(to.x);
  const outside = from.infeasibility > 0 || to.infeasibility > 0;
  return {
    kind: 'line',
    points: [start, between(start, end, share)],
    dashed: outside,
    faces: outside || !scenery.halfSpaces.length ? undefined : scenery.facesOf(common(from.tight, to.tight)),
    ...style,
    ink: timed ? timeInk((from.step + to.step) / 2 / timed) : style.ink,
  };
}

/** The path through these points. Where steps were thinned out it is no edge, and has no arrow. */
export function trailMarks(scenery: Scenery, points: readonly TrailPoint[], style: TrailStyle): Line[] {
  const arrows = points.length <= STEPS_WITH_ARROWS ? 'each' : undefined;
  return points.flatMap((to, i): Line[] => {
    const from = points[i - 1];
    if (!from) return [];
    if (from.step !== to.step - 1)
      return [
        {
          ...legOf(scenery, from, to, { ...style, width: style.sampled ?? 1, opacity: style.timed ? 1 : 0.45 }),
          dashed: false,
        },
      ];
    return to.stalled ? [] : [{ ...legOf(scenery, from, to, style), arrows }];
  });
}

/** A number on each point reached. Steps that share a point share a badge. A long walk numbers only its first and last. */
export function badges(scenery: Scenery, points: readonly TrailPoint[], pivots: number, ink: Ink = 'path'): Label[] {
  const places = new Map<string, { at: Point; faces?: Point[]; steps: number[] }>();
  for (const { x, step, tight, infeasibility } of pivots < STEPS_NUMBERED
    ? points
    : new Set([points[0], points[points.length - 1]])) {
    const at = scenery.projection.place(x);
    const faces = infeasibility > 0 ? undefined : scenery.facesOf(tight);
    const place = places.get(at.join()) ?? { at, steps: [] };
    places.set(at.join(), { at, faces, steps: [...place.steps, step] });
  }
  return [...places.values()].map(({ at, faces, steps }) => ({
    kind: 'label',
    style: 'badge',
    at,
    faces,
    text: stepsText(steps),
    ink,
    priority: steps.includes(0) || steps.includes(points[points.length - 1].step) ? 5.5 : 5,
  }));
}

function stepsText(steps: readonly number[]): string {
  const last = steps[steps.length - 1];
  if (steps.length === 1) return last.toLocaleString('en');
  return last - steps[0] === steps.length - 1 ? `${steps[0]}–${last}` : steps.join(', ');
}

/** Slow at both ends of a pivot, so that each vertex can be seen. */
export const eased = (share: number): number => {
  const moving = Math.max(0, Math.min(1, (share - 0.12) / 0.8));
  return moving * moving * (3 - 2 * moving);
};

export const markerMarks = (at: Point, ink: Ink, radius: number): Mark[] => [
  { kind: 'dot', at, radius: 2.3 * radius, ink, opacity: 0.22 },
  { kind: 'dot', at, radius: radius + 1.5, ink: 'paper' },
  { kind: 'dot', at, radius, ink },
];
