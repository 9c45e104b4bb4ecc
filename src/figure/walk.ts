import type { Replay, Step, TrailPoint } from '../simplex/step.ts';
import type { Walk } from '../simplex/walk.ts';
import type { Ink, Layer, Mark, Point } from './figure.ts';
import { between } from './geometry/points.ts';
import { choicesLayer } from './layers/choices.ts';
import { courseLayers } from './layers/course.ts';
import { levelLayer, roomForArrow } from './layers/level.ts';
import { outcomeLayer, rayOf } from './layers/outcome.ts';
import { neutralRegionLayer, regionLayer } from './layers/region.ts';
import type { Scenery } from './layers/scenery.ts';
import { swapMarks } from './layers/swap.ts';
import { tightLayer } from './layers/tight.ts';
import { badges, captionOf, eased, legOf, markerMarks, trailMarks, walkStyle } from './layers/trail.ts';
import { followingAngles } from './view/follow.ts';
import type { Pane } from './view/shots.ts';

// Of a thinned walk, this many steps behind the marker are replayed in full.
const RECENT_STEPS = 16;

/** A walk, opened for drawing. */
export interface Walked {
  readonly walk: Walk;
  readonly steps: Replay;
  readonly trail: readonly TrailPoint[];
  readonly objectiveName: string;
  /** The rule's colour. */
  readonly ink?: Ink;
}

export interface WalkOptions {
  /** The objective value of the level plane; null goes with the marker. */
  readonly level?: number | null;
  /** The camera follows the walk. */
  readonly follow?: boolean;
  /** The region's faces are grey. */
  readonly isGrey?: boolean;
  readonly overlaysAt?: (step: Step) => readonly Layer[];
}

/** The picture of a problem that has no walk, with any layers over its region. */
export const regionPanes = (scenery: Scenery, over: readonly Layer[] = []): Pane[] => [
  { id: 'main', figure: { frame: scenery.frame, layers: [regionLayer(scenery), ...over] }, key: captionOf(scenery, 0) },
];

/** The whole picture of a walk at any position of the player: the region, the walk on it, and its key. */
export function walkPanes(scenery: Scenery, walked: Walked, options: WalkOptions = {}): (position: number) => Pane[] {
  const region = options.isGrey ? neutralRegionLayer(scenery) : regionLayer(scenery);
  const under = [region, ...courseLayers(scenery, walked.trail)];
  const key = captionOf(scenery, walked.walk.pivots);
  const momentAt = walkMoments(scenery, walked, options.level ?? null, options.overlaysAt);
  const anglesAt = options.follow ? followingAngles(scenery, walked.trail) : null;
  return (position) => {
    const { layers, at } = momentAt(position);
    const following = anglesAt ? { ...anglesAt(position), aim: at } : undefined;
    return [{ id: 'main', figure: { frame: scenery.frame, layers: [...under, ...layers] }, key, following }];
  };
}

/** The points up to the step, and the one after it. */
function pointsAround(
  { walk, steps, trail }: Walked,
  index: number,
): { past: TrailPoint[]; next: TrailPoint | undefined } {
  if (trail.length === walk.pivots + 1) return { past: trail.slice(0, index + 1), next: trail[index + 1] };
  const from = Math.max(0, index - RECENT_STEPS);
  const recent = steps.trail({ from, to: Math.min(index + 1, walk.pivots) });
  return {
    past: [...trail.filter(({ step }) => step < from), ...recent.slice(0, index - from + 1)],
    next: recent[index - from + 1],
  };
}

/** The layers over the region at any position, and where the marker is. What holds for a whole step is made once. */
function walkMoments(
  scenery: Scenery,
  walked: Walked,
  level: number | null,
  overlaysAt: (step: Step) => readonly Layer[] = () => [],
): (position: number) => { layers: Layer[]; at: Point } {
  const { walk, steps, objectiveName, ink = 'path' } = walked;
  const style = walkStyle(scenery, walked.trail, ink);
  const ray = rayOf(scenery, walk);

  const stillAt = (
    index: number,
  ): { index: number; here: TrailPoint; next: TrailPoint | undefined; layers: Layer[] } => {
    const { past, next } = pointsAround(walked, index);
    const here = past[past.length - 1];
    const step = steps.step(index);
    const layers = [
      outcomeLayer(scenery, walk, !next, scenery.projection.place(here.x)),
      tightLayer(scenery, step),
      ...overlaysAt(step),
      choicesLayer(scenery, walk, step, ink),
      {
        id: 'trail',
        marks: [
          ...roomForArrow(scenery, scenery.projection.place(here.x)),
          ...trailMarks(scenery, past, style),
          ...badges(scenery, past, walk.pivots, ink),
        ],
      },
    ];
    return { index, here, next, layers };
  };

  let still: ReturnType<typeof stillAt> | undefined;
  return (position) => {
    const index = Math.min(Math.floor(position), walk.pivots);
    if (still?.index !== index) still = stillAt(index);
    const { here, next, layers } = still;
    const share = eased(position - index);
    const from = scenery.projection.place(here.x);
    const at = between(from, next ? scenery.projection.place(next.x) : (ray[1] ?? from), share);
    const leg = next
      ? [legOf(scenery, here, next, style, share), ...swapMarks(scenery, steps.step(index), share)]
      : rayMarks(ray, at, share, ink);
    const marks = [...leg, ...(ray.length && share === 1 ? [] : markerMarks(at, ink, 7))];
    return {
      at,
      layers: [levelLayer(scenery, at, level, objectiveName), ...layers, { id: 'marker', moving: true, marks }],
    };
  };
}

function rayMarks(ray: readonly Point[], at: Point, share: number, ink: Ink): Mark[] {
  if (!ray.length) return [];
  return [
    { kind: 'line', points: ray, ink, width: 7, opacity: 0.2 },
    {
      kind: 'line',
      points: [ray[0], share ? at : between(ray[0], ray[1], 0.3)],
      ink,
      width: 4.5,
      arrows: 'end',
    },
    { kind: 'label', at: between(ray[0], ray[1], 0.7), text: 'nothing stops this ray', ink, priority: 4 },
  ];
}
