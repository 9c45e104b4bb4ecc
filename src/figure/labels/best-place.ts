import type { Label } from '../figure.ts';
import { letteringOf } from '../view/lettering.ts';
import { atPoint } from './at-point.ts';
import { inFace } from './in-face.ts';
import { onLine } from './on-line.ts';
import { type PlacedLabel, placedAt } from './placed.ts';
import { REFUSED, type Spot, type Surroundings } from './spot.ts';
import { gapBetween, isWithin, rectAlong, type TurnedRect } from './turned-rect.ts';

/** A label that has its place. */
export interface Taken {
  readonly placed: PlacedLabel;
  /** Its text and its arrows. */
  readonly parts: readonly TurnedRect[];
  readonly leader?: TurnedRect;
  /** Which of its spots it took. */
  readonly index: number;
}

export interface Terms {
  /** The most that its spot may cost. */
  readonly limit?: number;
  /** The spot that it had in the last picture, and by how much another must be better to make it move. With an
   * infinite inertia it moves only out of another label's way. */
  readonly before?: number;
  readonly inertia?: number;
}

export const collide = (a: Omit<Taken, 'placed' | 'index'>, b: Taken): boolean =>
  a.parts.some((part) => [...b.parts, ...(b.leader ? [b.leader] : [])].some((other) => gapBetween(part, other) < 1)) ||
  b.parts.some((part) => a.leader && gapBetween(part, a.leader) < 0);

export function takenAt(label: Label, spot: Spot, { view }: Surroundings, index = -1): Taken {
  const placed = placedAt(label, letteringOf(label, view.magnification), spot, view.magnification);
  return { placed, ...footprintOf(spot), index };
}

const footprintOf = ({ rect, arrows = [], leader }: Spot): Omit<Taken, 'placed' | 'index'> => ({
  parts: [rect, ...arrows.map((arrow) => rectAlong(arrow, 6))],
  leader: leader && rectAlong(leader),
});

/** The label at the cheapest of its spots that is in the picture and clear of the others. Null if there is none. */
export function bestPlace(label: Label, around: Surroundings, others: readonly Taken[], terms: Terms): Taken | null {
  const { limit = REFUSED, before, inertia = 0 } = terms;
  const { bounds, magnification } = around.view;
  const chooser = !label.on ? atPoint : around.view.frame.dimension === 2 ? onLine : inFace;
  const { spots, penalty } = chooser(label, letteringOf(label, magnification), around);
  let [best, lowest] = [-1, limit];
  const consider = (index: number, rebate: number): void => {
    const spot = spots[index];
    if (!spot || spot.cost - rebate >= lowest || !isWithin(spot.rect, bounds)) return;
    const cost = rebate === REFUSED ? -1 : spot.cost - rebate + penalty(spot);
    if (cost >= lowest) return;
    // Two numbers side by side would read as one.
    const footprint = footprintOf(
      label.style === 'tick' ? { ...spot, rect: { ...spot.rect, width: spot.rect.width + 12 } } : spot,
    );
    if (!others.some((other) => collide(footprint, other))) [best, lowest] = [index, cost];
  };
  if (before !== undefined) consider(before, inertia);
  for (let index = 0; index < spots.length; index++) consider(index, 0);
  return best < 0 ? null : takenAt(label, spots[best], around, best);
}
