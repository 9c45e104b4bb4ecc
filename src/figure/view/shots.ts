import type { Angles, Camera, Figure, Frame, Layer, Point } from '../figure.ts';
import { axesLayer } from './axes.ts';
import { type Caption, captionLayout } from './caption.ts';
import { type KeyEntry, type KeyLayout, keyLayout, keyShot } from './key.ts';
import { openingCamera, type Rect, type View, viewOf } from './view.ts';

export interface Pane {
  readonly id: string;
  readonly figure: Figure;
  /** What its lines stand for, set under it. The panes are laid out afresh whenever this is a new object. */
  readonly key?: readonly KeyEntry[] | Caption;
  /** Set while the camera follows the walk: where it is to look from, and at what. */
  readonly following?: Angles & { readonly aim: Point };
}

/** The camera that these panes are seen with. One that follows the walk keeps only its zoom. */
export function cameraFor([{ figure, following }]: readonly Pane[], chosen: Camera | null): Camera {
  const camera = chosen ?? openingCamera(figure.frame);
  return following ? { ...following, zoom: camera.zoom, pan: [0, 0] } : camera;
}

/** A figure's layers, axes included, with the view to draw them in. */
export interface Shot {
  readonly id: string;
  readonly layers: readonly Layer[];
  readonly view: View;
}

export interface Sheet {
  readonly width: number;
  readonly height: number;
  readonly magnification: number;
}

type Keys = readonly Pane['key'][];

interface Place {
  readonly view: View;
  readonly key: Omit<Shot, 'id'> | null;
}

/** The places of `count` panes that share the camera. Their keys take room, so it depends on those. */
export function paneViews(frame: Frame, count: number, camera: Camera | null, sheet: Sheet): (keys: Keys) => Place[] {
  let known: { keys: Keys; places: Place[] } | undefined;
  return (keys) => {
    if (!known?.keys.every((key, i) => key === keys[i]))
      known = { keys, places: placesOf(frame, camera, gridOf(count, keys, sheet)) };
    return known.places;
  };
}

/** The pictures in the order of the panes, then their keys. */
export function shotsOf(panes: readonly Pane[], views: ReturnType<typeof paneViews>): Shot[] {
  const places = views(panes.map(({ key }) => key));
  return [
    ...panes.map(({ id, figure }, i) => ({
      id,
      view: places[i].view,
      layers: [axesLayer(places[i].view, figure.layers), ...figure.layers],
    })),
    ...places.flatMap(({ key }, i) => (key ? [{ id: `key of ${panes[i].id}`, ...key }] : [])),
  ];
}

interface Grid {
  readonly scale: number;
  /** The shorter side of a picture, less where names would be cut short. By this grids are compared. */
  readonly side: number;
  readonly cells: readonly { readonly picture: Rect; readonly caption: Rect; readonly key: KeyLayout }[];
}

const KEY_MARGIN = 8;
const NAME_WIDTH = 180;
const KEY_SHARE = 0.45;
/** A small multiple is no taller than this for its width, so that its key stays close under it. */
const TALLEST = 1;

/** The grid that makes the pictures largest. All are of one size, so that they can be compared. */
function gridOf(count: number, keys: Keys, { width, height, magnification }: Sheet): Grid {
  const withColumns = (columns: number): Grid => {
    const rows = Math.ceil(count / columns);
    const [across, down] = [width / columns, height / rows];
    const scale = magnification * Math.max(0.86, Math.min(1, Math.min(across, down) / (520 * magnification)));
    const layouts = keys.map((key = []) =>
      'length' in key
        ? keyLayout(key, across / scale - KEY_MARGIN, (KEY_SHARE * down) / scale)
        : captionLayout(key, across / scale),
    );
    const keyHeights = Array.from({ length: rows }, (_, row) => {
      const tallest = Math.max(...layouts.slice(row * columns, (row + 1) * columns).map((key) => key.height));
      return tallest && (tallest + KEY_MARGIN) * scale;
    });
    const free = height - keyHeights.reduce((a, b) => a + b);
    const tall = Math.max(1, Math.min(free / rows, count > 1 ? TALLEST * across : free));
    const spare = (free - rows * tall) / (rows + 1);
    const cells = layouts.map((key, i) => {
      const [row, left] = [Math.floor(i / columns), (i % columns) * across];
      const top = keyHeights.slice(0, row).reduce((sum, above) => sum + above + tall + spare, spare);
      return {
        picture: { left, top, width: across, height: tall },
        caption: { left, top: top + tall, width: across, height: keyHeights[row] },
        key,
      };
    });
    return { scale, side: Math.min(across, tall) * Math.min(1, across / (NAME_WIDTH * scale)) ** 2, cells };
  };
  return Array.from({ length: Math.min(count, 8) }, (_, i) => withColumns(i + 1)).reduce((best, next) =>
    next.side > best.side ? next : best,
  );
}

function placesOf(frame: Frame, camera: Camera | null, { scale, cells }: Grid): Place[] {
  return cells.map(({ picture, caption, key }) => {
    const view = viewOf(frame, camera, picture, scale);
    return { view, key: key.marks.length ? keyShot(key, caption, view) : null };
  });
}
