import type { Label } from '../figure.ts';
import { type Lettering, letteringOf } from '../view/lettering.ts';
import { atPoint } from './at-point.ts';
import { inFace } from './in-face.ts';
import { onLine } from './on-line.ts';
import { type PlacedLabel, placedAt } from './placed.ts';
import { REFUSED, type Spot, type Surroundings } from './spot.ts';
import { gapBetween, isWithin, rectAlong, type TurnedRect } from './turned-rect.ts';

/** The room that a label takes. */
interface Footprint {
  /** Its text and its arrows. */
  readonly parts: readonly TurnedRect[];
  readonly leader: TurnedRect | undefined;
}

/** A label that has its place. */
export interface Taken extends Footprint {
  readonly placed: PlacedLabel;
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

/** Two words or numbers side by side would read as one. */
const WORD_SPACE = 10;

function footprintOf({ rect, arrows = [], leader, crosses }: Spot, space = 0): Footprint {
  const parts = [{ centre: rect.centre, width: rect.width + space, height: rect.height, along: rect.along }];
  for (const arrow of arrows) parts.push(rectAlong(arrow, 6));
  return { parts, leader: leader && !crosses ? rectAlong(leader) : undefined };
}

function meets(rect: TurnedRect | undefined, { parts }: Footprint): boolean {
  if (rect) for (const part of parts) if (gapBetween(rect, part, 1) < 1) return true;
  return false;
}

export function collide(a: Footprint, b: Footprint): boolean {
  for (const part of a.parts) if (meets(part, b)) return true;
  return meets(a.leader, b) || meets(b.leader, a);
}

export function takenAt(label: Label, lettering: Lettering, spot: Spot, magnification: number, index = -1): Taken {
  const { parts, leader } = footprintOf(spot);
  return { placed: placedAt(label, lettering, spot, magnification), parts, leader, index };
}

/** The label at the cheapest of its spots that is in the picture and clear of the others. Null if there is none. */
export function bestPlace(label: Label, around: Surroundings, others: readonly Taken[], terms: Terms): Taken | null {
  const { limit = REFUSED, before = -1, inertia = 0 } = terms;
  const { bounds, magnification } = around.view;
  const chooser = !label.on ? atPoint : label.on.length === 2 ? onLine : inFace;
  const lettering = letteringOf(label, magnification);
  const { costs, usual = costs.length, spotAt, penalty } = chooser(label, lettering, around);
  const space = lettering.disc || label.style === 'key' || label.style === 'heading' ? 0 : WORD_SPACE * magnification;
  const isFree = (spot: Spot): boolean => {
    const footprint = footprintOf(spot, space);
    return !others.some((other) => collide(footprint, other));
  };
  const take = (index: number): Taken => takenAt(label, lettering, spotAt(index), magnification, index);
  // In motion it would leap from side to side of every label that it passes, so it goes behind them.
  if (inertia === UNMOVED && before in costs && isWithin(spotAt(before).rect, bounds))
    return isFree(spotAt(before)) ? take(before) : null;

  let [best, lowest] = [-1, limit];
  const consider = (index: number, rebate: number): void => {
    const least = costs[index] - rebate;
    if (!(least < lowest)) return;
    const spot = spotAt(index);
    if (!isWithin(spot.rect, bounds)) return;
    const cost = least + (penalty?.(spot, lowest - least) ?? 0);
    if (cost < lowest && isFree(spot)) [best, lowest] = [index, cost];
  };
  const search = (from: number, to: number): void => {
    if (before >= from && before < to) consider(before, inertia);
    for (let index = from; index < to; index++) consider(index, 0);
  };
  search(0, usual);
  if (best < 0 && limit === REFUSED) search(usual, costs.length);
  return best < 0 ? null : take(best);
}
