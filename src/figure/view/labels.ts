import type { Label, Layer } from '../figure.ts';
import { bestPlace, collide, type Taken, takenAt, UNMOVED } from '../labels/best-place.ts';
import type { PlacedLabel } from '../labels/placed.ts';
import { NAMED } from '../labels/priorities.ts';
import { CROSSED, type Surroundings } from '../labels/spot.ts';
import { labelsOf, surroundingsOf } from '../labels/surroundings.ts';
import { LEVEL, pushedInto } from '../labels/turned-rect.ts';
import { letteringOf } from './lettering.ts';
import { centreOfArea, depthIn, sidesOfOutline, withinRect } from './pixels.ts';
import { isMarkHidden, type View } from './view.ts';

/** The labels of one picture, with what is needed to place those of the next. */
interface Placement {
  readonly still: readonly Layer[];
  readonly around: Surroundings;
  /** Those of the still layers, and then all. */
  readonly settled: readonly Taken[];
  readonly taken: readonly Taken[];
  /** Which spot each took. */
  readonly spots: ReadonlyMap<string, number>;
}

type Place = (label: Label, others: readonly Taken[], limit?: number) => Taken | null;

/** Labels of this priority have one place only, or little choice, and so go before the constraints'. */
const PINNED = 5;

/** By how much a new place must be better to make a label move: at a new step, as the view moves, and in mid-pivot. */
const INERTIA = { step: 0.4 * CROSSED, view: 1.5 * CROSSED, motion: UNMOVED };

/** Gives each label a place of its own, the important ones first. One that finds none is left out. */
export const placeLabels = (layers: readonly Layer[], view: View): PlacedLabel[] =>
  placementOf(layers, view).taken.map(({ placed }) => placed);

/** Places the labels of one picture after another, each where it was for as long as that is good enough. */
export function labelPlacer(): (shots: readonly { layers: readonly Layer[]; view: View }[]) => PlacedLabel[] {
  let last: Placement[] = [];
  return (shots) => {
    last = shots.map(({ layers, view }, i) => placementOf(layers, view, last[i]));
    return last.flatMap(({ taken }) => taken.map(({ placed }) => placed));
  };
}

const keyOf = ({ text, ink, style }: Label): string => `${style} ${ink} ${text}`;
const priorityOf = ({ priority = 0 }: Label): number => priority;

/** Behind the solid a number in a disc turns grey, and any other label is left out. */
const shownOf = (layers: readonly Layer[], view: View): Label[] =>
  labelsOf(layers)
    .flatMap((label): Label[] =>
      !isMarkHidden(view, label)
        ? [label]
        : label.style === 'count' || label.style === 'badge'
          ? [{ ...label, ink: 'muted' }]
          : [],
    )
    .sort((a, b) => priorityOf(b) - priorityOf(a));

function placementOf(layers: readonly Layer[], view: View, last?: Placement): Placement {
  const still = layers.filter(({ moving }) => !moving);
  const moving = layers.filter((layer) => layer.moving);
  const sameView = last?.around.view === view;
  const inMotion = sameView && last.still.length === still.length && last.still.every((layer, i) => layer === still[i]);
  const around = inMotion ? { ...last.around, labels: labelsOf(layers) } : surroundingsOf(layers, view);
  const inertia = inMotion ? INERTIA.motion : sameView ? INERTIA.step : INERTIA.view;
  const place: Place = (label, others, limit) =>
    bestPlace(label, around, others, { limit, before: last?.spots.get(keyOf(label)), inertia });
  const withAll = (others: readonly Taken[], labels: readonly Label[]): Taken[] => {
    const taken = [...others];
    for (const label of labels) {
      const one = place(label, taken);
      if (one) taken.push(one);
    }
    return taken;
  };

  const carried = shownOf(moving, view);
  const all = (): Taken[] => {
    const labels = shownOf(still, view);
    const [names, loose] = [labels.filter(({ on }) => on), labels.filter(({ on }) => !on)];
    const pinned = loose.filter((label) => priorityOf(label) >= PINNED);
    // Words such as "optimum" stay for many steps, so they choose before what changes with each.
    const words = loose.filter((label) => priorityOf(label) < PINNED && !label.style);
    const rest = loose.filter((label) => priorityOf(label) < PINNED && label.style);
    return withAll(withNames(withAll([], pinned), names, around, place), [...words, ...carried, ...rest]);
  };
  const taken = inMotion ? withAll(last.settled, carried) : all();
  const settled = inMotion ? last.settled : taken.filter(({ placed }) => !carried.includes(placed.label));
  const spots = new Map(inMotion ? last.spots : []);
  for (const { placed, index } of taken) spots.set(keyOf(placed.label), index);
  return { still, around, settled, taken, spots };
}

/**
 * Adds the constraints' labels. First come as many as the picture has room for, whatever the step, so that they stay
 * put. Those that matter now are added to them, and push one out only where they must.
 */
function withNames(pinned: readonly Taken[], labels: readonly Label[], around: Surroundings, place: Place): Taken[] {
  const { plot, magnification } = around.view;
  const most = Math.max(8, Math.min(14, Math.min(plot.width, plot.height) / (55 * magnification)));
  const ordinary = labels.filter((label) => priorityOf(label) <= NAMED.facet);
  // Among many, one that a line would cross, or that needs a leader, is better left out.
  const limit = ordinary.length > most ? 2.5 * CROSSED : undefined;
  let taken = [...pinned];
  for (const label of ordinary) {
    const one = taken.length - pinned.length < most && place(label, taken, limit);
    if (one) taken.push(one);
  }

  const kept = [...pinned];
  for (const label of labels.filter((one) => priorityOf(one) > NAMED.facet)) {
    const shown = taken.find(({ placed }) => placed.label.on && isSameSubject(placed.label, label));
    const one =
      shown ??
      place(label, taken) ??
      place(label, kept) ??
      (label.priority === NAMED.hovered && forced(label, around, place));
    if (!one || kept.some((other) => isOverLit(one, other.placed.label, around.view) && other !== one)) continue;
    if (!shown)
      taken = [...taken.filter((other) => !collide(one, other) && !isOverLit(other, label, around.view)), one];
    kept.push(one);
  }
  return taken;
}

/** A hovered face shows through those in front of it, whose names would then seem to be its own. */
function isOverLit({ placed, parts }: Taken, { on = [], priority }: Label, { project }: View): boolean {
  if (priority !== NAMED.hovered || !placed.label.on) return false;
  return depthIn(sidesOfOutline(on.map(project)), parts[0].centre) > 0;
}

const isSameSubject = ({ subject: a }: Label, { subject: b }: Label): boolean =>
  a?.kind === 'constraint' && b?.kind === 'constraint' && a.constraint === b.constraint;

/** A hovered constraint is lit, so its label can't be mistaken wherever on it that stands. */
function forced(label: Label, around: Surroundings, place: Place): Taken | null {
  const { project, plot, magnification } = around.view;
  const seen = withinRect((label.on ?? []).map(project), plot);
  const { text, at } = label;
  const pointer =
    !seen.length && place({ kind: 'label', style: 'pointer', at, text: `${text} is out of view`, ink: 'ink' }, []);
  if (pointer) return pointer;
  const lettering = letteringOf(label, magnification);
  const { width, height } = lettering;
  const rect = pushedInto(
    { centre: seen.length ? centreOfArea(seen) : project(at), width, height, along: LEVEL },
    plot,
  );
  return takenAt(label, lettering, { rect }, magnification);
}
