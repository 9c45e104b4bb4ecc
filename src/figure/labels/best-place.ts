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
  /** The spot that it had in the last picture, and by how much another must be better to make it move. */
  readonly before?: number;
  readonly inertia?: number;
}

/** The inertia of a label that keeps its spot whatever that costs. */
export const UNMOVED = Number.POSITIVE_INFINITY;

export const collide = (a: Omit<Taken, 'placed' | 'index'>, b: Taken): boolean =>
  a.parts.some((part) => [...b.parts, ...(b.leader ? [b.leader] : [])].some((other) => gapBetween(part, other) < 1)) ||
  b.parts.some((part) => a.leader && gapBetween(part, a.leader) < 0);

export function takenAt(label: Label, spot: Spot, { view }: Surroundings, index = -1): Taken {
  const placed = placedAt(label, letteringOf(label, view.magnification), spot, view.magnification);
  return { placed, ...footprintOf(spot), index };
}

const footprintOf = ({ rect, arrows = [], leader, crosses }: Spot): Omit<Taken, 'placed' | 'index'> => ({
  parts: [rect, ...arrows.map((arrow) => rectAlong(arrow, 6))],
  leader: leader && !crosses ? rectAlong(leader) : undefined,
});

/** The label at the cheapest of its spots that is in the picture and clear of the others. Null if there is none. */
export function bestPlace(label: Label, around: Surroundings, others: readonly Taken[], terms: Terms): Taken | null {
  const { limit = REFUSED, before = -1, inertia = 0 } = terms;
  const { bounds, magnification } = around.view;
  const chooser = !label.on ? atPoint : label.on.length === 2 ? onLine : inFace;
  const lettering = letteringOf(label, magnification);
  const { spots: usual, spares, penalty } = chooser(label, lettering, around);
  let spots = usual;
  // Two words or numbers side by side would read as one.
  const space = lettering.disc || label.style === 'key' || label.style === 'heading' ? 0 : 10 * magnification;
  const isFree = (spot: Spot): boolean => {
    const footprint = footprintOf({ ...spot, rect: { ...spot.rect, width: spot.rect.width + space } });
    return !others.some((other) => collide(footprint, other));
  };
  // In motion it would leap from side to side of every label that it passes, so it goes behind them.
  if (inertia === UNMOVED && spots[before] && isWithin(spots[before].rect, bounds))
    return isFree(spots[before]) ? takenAt(label, spots[before], around, before) : null;

  let [best, lowest] = [-1, limit];
  const consider = (index: number, rebate: number): void => {
    const spot = spots[index];
    if (!spot || spot.cost - rebate >= lowest || !isWithin(spot.rect, bounds)) return;
    const cost = spot.cost - rebate + penalty(spot);
    if (cost < lowest && isFree(spot)) [best, lowest] = [index, cost];
  };
  consider(before, inertia);
  for (let index = 0; index < usual.length; index++) consider(index, 0);
  if (best < 0 && spares && limit === REFUSED) {
    spots = [...usual, ...spares()];
    consider(before, inertia);
    for (let index = usual.length; index < spots.length; index++) consider(index, 0);
  }
  return best < 0 ? null : takenAt(label, spots[best], around, best);
}
