import type { Layer } from '../figure.ts';
import { digestOf } from '../labels/digest.ts';
import { turnOf } from './pixels.ts';
import type { Pixel, View } from './view.ts';

const known = new WeakMap<View, { region: Layer; outline: Pixel[] }>();

/** The outline on screen of a 3D region's faces, which is convex. Empty in 2D, and for a wireframe. */
export function silhouetteOf(region: Layer | undefined, view: View): readonly Pixel[] {
  if (!region || view.frame.dimension === 2) return [];
  const last = known.get(view);
  if (last?.region === region) return last.outline;
  const corners = digestOf(region).corners.map(view.project);
  corners.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const outline = [...halfHull(corners), ...halfHull(corners.toReversed())];
  known.set(view, { region, outline });
  return outline;
}

/** Andrew's monotone chain, without its last point. */
function halfHull(sorted: readonly Pixel[]): Pixel[] {
  const chain: Pixel[] = [];
  for (const pixel of sorted) {
    while (chain.length > 1 && turnOf(chain[chain.length - 2], chain[chain.length - 1], pixel) <= 1e-6) chain.pop();
    chain.push(pixel);
  }
  return chain.slice(0, -1);
}
