import type { TrailPoint } from '../simplex/step.ts';
import type { Frame, Layer, Line, Mark, Point } from './figure.ts';
import { between } from './geometry/points.ts';
import { isBounded } from './layers/faces.ts';
import { type Leg, lanesOf, placeKey } from './layers/lanes.ts';
import { neutralRegionLayer } from './layers/region.ts';
import type { Scenery } from './layers/scenery.ts';
import { badges, eased, pathWidth, trailMarks } from './layers/trail.ts';
import { type Look, markerDots } from './markers.ts';
import type { KeyEntry } from './view/key.ts';
import type { Pane } from './view/shots.ts';

/** One path of a race, with all who take it. It wears the look of the first. */
export interface Path extends Pick<KeyEntry, 'heading' | 'names'> {
  readonly trail: readonly TrailPoint[];
  readonly endsAtOptimum: boolean;
}

export const stepsOf = ({ trail }: Pick<Path, 'trail'>): number => trail.at(-1)?.step ?? 0;

/** As many paths as one picture holds well, and as many panes as have room for axes and names. */
export const FEW_PATHS = 4;

const FADED = 0.25;
/** The way ahead of a marker is this much of a path's width. */
const AHEAD = 0.66;

/**
 * The race at any position of the player: all paths on one polyhedron, or a pane for each. `forward` is the id of a
 * name whose path is drawn whole, in that name's own look, over the others.
 */
export function racePicture(
  scenery: Scenery,
  paths: readonly Path[],
  overlaid: boolean,
): (forward: string | null) => (position: number) => Pane[] {
  const groups = overlaid || !paths.length ? [paths] : paths.map((path) => [path]);
  const isSmall = groups.length > FEW_PATHS;
  const whole = neutralRegionLayer(scenery);
  const region = isSmall ? { ...whole, marks: whole.marks.flatMap(inSmall) } : whole;
  const frame = isSmall ? bareFrame(scenery, paths) : scenery.frame;
  const panes = groups.map((group) => paneOf(scenery, group, isSmall));
  return (forward) => {
    const known = paths.some(({ names }) => names.some(({ id }) => id === forward));
    const shown = panes.map((pane) => pane(known ? forward : null));
    return (position) =>
      shown.map(({ key, layersAt }, i) => ({
        id: i ? `pane ${i}` : 'main',
        figure: { frame, layers: [region, ...layersAt(position)] },
        key,
      }));
  };
}

/** In a small pane the region loses its names, and its vertices shrink. */
const inSmall = (mark: Mark): Mark[] =>
  mark.kind === 'label' ? [] : [mark.kind === 'dot' ? { ...mark, radius: 0.55 * mark.radius } : mark];

/** Without axes the solid can fill its pane. An unbounded one, or a gap, needs the whole frame. */
function bareFrame({ frame, polyhedron, vertices, projection, remainder }: Scenery, paths: readonly Path[]): Frame {
  if (frame.dimension === 2 || remainder || (polyhedron && !isBounded(polyhedron))) return { ...frame, axisNames: [] };
  const visited = paths.flatMap(({ trail }) => trail.map(({ x }) => projection.place(x)));
  const outline = [...new Map([...vertices, ...visited].map((point) => [placeKey(point), point])).values()];
  return { ...frame, axisNames: [], outline: outline.length > 1 ? outline : frame.outline };
}

function paneOf(
  scenery: Scenery,
  paths: readonly Path[],
  isSmall: boolean,
): (forward: string | null) => { key: KeyEntry[]; layersAt: (position: number) => Layer[] } {
  const width = Math.min(isSmall ? 3.3 : 4.2, pathWidth(Math.max(0, ...paths.map(stepsOf))));
  // Behind the solid several paths fade less than one, since their colours are what tells them apart.
  const behind = paths.length > 1 ? 0.55 : undefined;
  const lanes = lanesOf(
    scenery,
    paths.map(({ trail, names }) => ({ trail, style: { ink: names[0].look.ink, width, behind } })),
  );
  const ends = endsLayer(scenery, paths, isSmall);
  return (forward) => {
    const runs = paths.map((path, i) => {
      const front = path.names.find(({ id }) => id === forward);
      const { id, look } = front ?? path.names[0];
      const opacity = forward !== null && !front ? FADED : 1;
      const subject = { kind: 'other', id } as const;
      const dressed = (line: Line): Line => ({ ...line, ink: look.ink, opacity, subject });
      const legs = lanes[i].map(({ step, line, arrowed }) => ({
        step,
        line: dressed(line),
        arrowed: (opacity < 1 ? [line] : arrowed).map(dressed),
      }));
      return { path, id, look, legs: front ? [] : legs, opacity, isFront: front !== undefined };
    });
    const front = runs.find(({ isFront }) => isFront);
    const raised: Layer = { id: 'forward', marks: front ? forwardMarks(scenery, front, isSmall) : [] };
    let trails: { step: number; layer: Layer } | undefined;
    const layersAt = (position: number): Layer[] => {
      const step = Math.floor(position);
      if (trails?.step !== step) trails = { step, layer: trailsLayer(runs, step, AHEAD * width) };
      const markers = markerMarks(scenery, runs, position, isSmall ? 5.4 : 7.5);
      return [trails.layer, ends, raised, { id: 'markers', moving: true, marks: markers }];
    };
    const key = runs.map(({ path: { heading, names }, look, opacity }) => ({
      ink: look.ink,
      heading,
      names,
      faded: opacity < 1,
    }));
    return { key, layersAt };
  };
}

/** Where the paths start, and the optima at which they end. */
function endsLayer({ projection, problem }: Scenery, paths: readonly Path[], isSmall: boolean): Layer {
  const distinct = (points: readonly TrailPoint[]): Point[] => [
    ...new Map(points.map(({ x }) => projection.place(x)).map((at) => [placeKey(at), at])).values(),
  ];
  const named = (at: Point, text: string, ink: 'ink' | 'good'): Mark[] =>
    isSmall ? [] : [{ kind: 'label', at, text, ink, priority: 4 }];
  const starts = distinct(
    paths.toSorted((a, b) => Number(b.endsAtOptimum) - Number(a.endsAtOptimum)).map(({ trail }) => trail[0]),
  );
  const optima = distinct(paths.flatMap(({ trail, endsAtOptimum }) => (endsAtOptimum ? trail.slice(-1) : [])));
  const optimum = problem.variables.some(({ integer }) => integer) ? 'relaxed optimum' : 'optimum';
  return {
    id: 'ends',
    marks: [
      ...starts.flatMap((at, i): Mark[] => [
        ...markerDots(at, { ink: 'ink', shape: 'disc', hollow: true }, 5.5),
        ...(i ? [] : named(at, 'start', 'ink')),
      ]),
      ...optima.flatMap((at): Mark[] => [
        { kind: 'dot', shape: 'ring', at, radius: isSmall ? 11 : 15, ink: 'good' },
        ...named(at, optimum, 'good'),
      ]),
    ],
  };
}

/** A whole path on its edges, on a bed that parts it from the others, with its steps numbered. */
function forwardMarks(scenery: Scenery, { path: { trail }, id, look: { ink } }: DrawnPath, isSmall: boolean): Mark[] {
  const pivots = stepsOf({ trail });
  const width = pathWidth(pivots) + 0.5;
  const lines = trailMarks(scenery, trail, { ink, width, faces: undefined }).map((line) => ({
    ...line,
    opacity: 1,
    subject: { kind: 'other', id } as const,
  }));
  return [
    ...lines.map((line): Mark => ({ ...line, ink: 'paper', width: line.width + 3, arrows: undefined, dashed: false })),
    ...lines,
    ...badges(scenery, trail, pivots, ink).map((badge) => ({
      ...badge,
      faces: undefined,
      style: isSmall ? ('count' as const) : badge.style,
    })),
  ];
}

interface DrawnPath {
  readonly path: Path;
  readonly id: string;
  readonly look: Look;
  /** None while it is forward, since it is then drawn whole. */
  readonly legs: readonly Leg[];
  readonly opacity: number;
  readonly isFront: boolean;
}

/** The pivots made, broad and with arrows, over the thin way ahead. */
function trailsLayer(runs: readonly DrawnPath[], step: number, thin: number): Layer {
  const legs = runs.flatMap((run) => run.legs);
  const ahead = legs
    .filter((leg) => leg.step > step)
    .map(({ line }) => ({ ...line, width: Math.min(line.width, thin) }));
  const made = legs.filter((leg) => leg.step <= step).flatMap(({ arrowed }) => arrowed);
  return {
    id: 'trail',
    marks: [...ahead, ...made.filter(({ arrows }) => !arrows), ...made.filter(({ arrows }) => arrows)],
  };
}

/** Each path's marker, and the part of a pivot that it has made. Markers that meet become one plain dot. */
function markerMarks({ projection }: Scenery, runs: readonly DrawnPath[], position: number, radius: number): Mark[] {
  const moving = runs.map((run) => {
    const { trail } = run.path;
    const reached = trail.findLastIndex(({ step }) => step <= position);
    const [here, next = here] = trail.slice(reached, reached + 2);
    const share = next.step === here.step + 1 ? eased(position - here.step) : 0;
    const at = between(projection.place(here.x), projection.place(next.x), share);
    const leg = share ? run.legs.find(({ step }) => step === next.step) : undefined;
    return {
      ...run,
      at,
      key: placeKey(at),
      lines: leg ? [{ ...leg.line, points: [leg.line.points[0], at] }] : [],
    };
  });
  const dots = moving.flatMap((one): Mark[] => {
    const together = moving.filter(({ key }) => key === one.key);
    if (one !== (together.find(({ isFront }) => isFront) ?? together[0])) return [];
    const look: Look = together.length > 1 && !one.isFront ? { ink: 'ink', shape: 'disc' } : one.look;
    // The disc hides the start's own dot, which would show between a marker's arms.
    return [
      { kind: 'dot', at: one.at, radius: radius + 0.8, ink: 'paper' },
      ...markerDots(one.at, look, radius, one.opacity),
    ];
  });
  return [...moving.flatMap(({ lines }) => lines), ...dots];
}
