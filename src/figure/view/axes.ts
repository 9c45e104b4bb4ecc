import type { Layer } from '../figure.ts';
import { plotAxes } from './plot-axes.ts';
import { spaceAxes } from './space-axes.ts';
import type { View } from './view.ts';

const known = new WeakMap<View, { region: Layer | undefined; axes: Layer }>();

/** The grid, the axes and their ticks. They follow every pan and zoom, and in 3D they make way for the region. */
export function axesLayer(view: View, layers: readonly Layer[] = []): Layer {
  const { axisNames, dimension } = view.frame;
  const region = dimension === 3 ? layers.find(({ id }) => id === 'region') : undefined;
  const last = known.get(view);
  if (last && last.region === region) return last.axes;
  const marks = !axisNames.length ? [] : dimension === 2 ? plotAxes(view) : spaceAxes(view, region);
  const axes = { id: 'axes', marks };
  known.set(view, { region, axes });
  return axes;
}
