import type { Camera } from '../figure.ts';
import { type Pixel, type View, viewOf } from './view.ts';

const RADIANS_A_PIXEL = 0.008;

// The GPU's floats would start to jitter beyond this.
export const ZOOM_RANGE = [0.2, 2000] as const;

/** A camera that shows what this view does, but has stopped following. */
export function released(camera: Camera, view: View): Camera {
  const { aim } = camera;
  if (!aim) return camera;
  const whole: Camera = { azimuth: camera.azimuth, elevation: camera.elevation, zoom: 1, pan: [0, 0] };
  const seenWith = (other: Camera): View => viewOf(view.frame, other, view.bounds, view.magnification);
  const near = zoomed(whole, view, view.pixelsPerUnit / seenWith(whole).pixelsPerUnit);
  const [wanted, found] = [view, seenWith(near)].map(({ project }) => project(aim));
  return panned(near, view, [wanted[0] - found[0], wanted[1] - found[1]]);
}

export const orbited = (camera: Camera, [dx, dy]: Pixel): Camera => ({
  ...camera,
  azimuth: camera.azimuth - dx * RADIANS_A_PIXEL,
  elevation: Math.max(-Math.PI / 2, Math.min(Math.PI / 2, camera.elevation + dy * RADIANS_A_PIXEL)),
});

export const panned = (camera: Camera, { plot }: View, [dx, dy]: Pixel): Camera => ({
  ...camera,
  pan: [camera.pan[0] + dx / plot.height, camera.pan[1] + dy / plot.height],
});

/** The point under `about` stays where it is. */
export function zoomed(camera: Camera, { plot }: View, factor: number, about?: Pixel): Camera {
  const zoom = Math.max(ZOOM_RANGE[0], Math.min(ZOOM_RANGE[1], camera.zoom * factor));
  const fixed = about
    ? [(about[0] - plot.left - plot.width / 2) / plot.height, (about[1] - plot.top) / plot.height - 0.5]
    : [0, 0];
  const shift = (axis: number): number => fixed[axis] + ((camera.pan[axis] - fixed[axis]) * zoom) / camera.zoom;
  return { ...camera, zoom, pan: [shift(0), shift(1)] };
}
