import type { Point } from '../figure.ts';
import { inner, moved, normalized, times } from '../geometry/points.ts';
import type { View } from './view.ts';

// A face of a solid is coated with light or shade. WebGL and the vector drawing share these numbers.

/** A face whose cosine with the light is `level` keeps its colour. The coat's opacity grows at these rates from there. */
export const SHADING = { level: 0.66, light: 0.36, shade: 0.23 };

/** The world direction of the light, which stays above the viewer's left shoulder. */
export const lightOf = ({ right, up, towardsViewer }: View): Point =>
  normalized(moved(moved(times(towardsViewer, 0.62), up, 0.66), right, -0.42));

/** The coat of a face with this outward normal. */
export function coatOf(view: View, normal: Point): { readonly ink: 'light' | 'shade'; readonly opacity: number } {
  const excess = inner(view.world.normal(normal), lightOf(view)) - SHADING.level;
  const ink = excess > 0 ? 'light' : 'shade';
  return { ink, opacity: Math.abs(excess) * SHADING[ink] };
}
