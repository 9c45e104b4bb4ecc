import type { Layer, Mark, Subject } from '../figure.ts';
import { distanceToSegment, pixelDistance } from './pixels.ts';
import { holds, isMarkHidden, type Pixel, type View } from './view.ts';

/** What the pointer is on: the nearest dot, else the nearest line, else the face in front. */
export function pick(layers: readonly Layer[], view: View, pixel: Pixel, reach: number): Subject | null {
  if (!holds(view.plot, pixel)) return null;
  let best: Subject | null = null;
  let lowest = Number.POSITIVE_INFINITY;
  for (const { marks } of layers) {
    for (const mark of marks) {
      if (!mark.subject) continue;
      const rank = rankOf(mark, view, pixel, reach);
      if (rank !== null && rank <= lowest) [best, lowest] = [mark.subject, rank];
    }
  }
  return best;
}

/** The lower the better; null for a miss. */
function rankOf(mark: Mark, view: View, pixel: Pixel, reach: number): number | null {
  if (mark.kind === 'label') return null;
  const hidden = (): number => Number(isMarkHidden(view, mark));
  if (mark.kind === 'dot') {
    const distance = pixelDistance(view.project(mark.at), pixel);
    // On a many-faced solid, leave some of each face to hover.
    return distance <= Math.max(mark.radius, Math.min(reach, 4 * mark.radius)) ? distance + hidden() : null;
  }
  const points = mark.points.map(view.project);
  if (mark.kind === 'line') {
    const distance = Math.min(...points.slice(1).map((point, i) => distanceToSegment(pixel, points[i], point)));
    return distance <= 0.7 * reach ? (mark.subject?.kind === 'constraint' ? 200 : 100) + distance : null;
  }
  const sides = points.map(([x, y], i) => {
    const [nextX, nextY] = points[(i + 1) % points.length];
    return Math.sign((nextX - x) * (pixel[1] - y) - (nextY - y) * (pixel[0] - x));
  });
  return sides.includes(1) === sides.includes(-1) ? null : 300 + hidden();
}
