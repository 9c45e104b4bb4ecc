import type { Replay, Step, TrailPoint } from '../simplex/step.ts';
import type { Walk } from '../simplex/walk.ts';
import type { Ink, Layer, Mark, Point } from './figure.ts';
import { between } from './geometry/points.ts';
import { choicesLayer } from './layers/choices.ts';
import { levelLayer, roomForArrow } from './layers/level.ts';
import { outcomeLayer, rayOf } from './layers/outcome.ts';
import type { Scenery } from './layers/scenery.ts';
import { swapMarks } from './layers/swap.ts';
import { tightLayer } from './layers/tight.ts';
import { badges, eased, legOf, markerMarks, pathWidth, trailMarks } from './layers/trail.ts';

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

/** The layers over the region at any position of the player. What holds for a whole step is made once. */
export function walkPicture(
  scenery: Scenery,
  walked: Walked,
  level: number | null = null,
  overlaysAt: (step: Step) => readonly Layer[] = () => [],
): (position: number) => Layer[] {
  const { walk, steps, objectiveName, ink = 'path' } = walked;
  const style = { ink, width: pathWidth(walk.pivots) };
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
          ...badges(scenery, past, walk.pivots).map((badge) => ({ ...badge, ink })),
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
    return [
      levelLayer(scenery, at, level, objectiveName),
      ...layers,
      { id: 'marker', moving: true, marks: [...leg, ...(ray.length && share === 1 ? [] : markerMarks(at, ink, 7))] },
    ];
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
