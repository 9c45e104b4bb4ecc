import { type KeyboardEvent, type PointerEvent, type RefObject, useEffect, useRef } from 'react';
import type { Camera } from '../figure/figure.ts';
import { orbited, panned, released, zoomed } from '../figure/view/moves.ts';
import { pixelBetween, pixelDistance } from '../figure/view/pixels.ts';
import type { Pixel, View } from '../figure/view/view.ts';

export interface Gestures {
  readonly viewAt: (pixel: Pixel | null) => View | undefined;
  /** Null goes back to the opening view. */
  readonly moveCamera: (move: (camera: Camera) => Camera | null) => void;
  /** The pointer moved with no button down, or left. */
  readonly hover: (pixel: Pixel | null) => void;
  readonly tap: (pixel: Pixel, isTouch: boolean) => void;
}

interface Handlers {
  readonly onPointerDown: (event: PointerEvent) => void;
  readonly onPointerMove: (event: PointerEvent) => void;
  readonly onPointerUp: (event: PointerEvent) => void;
  readonly onPointerCancel: (event: PointerEvent) => void;
  readonly onPointerLeave: (event: PointerEvent) => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

const TAP_SLOP = 5;
const KEY_STEP = 24;
export const ARROW_KEYS = new Map<string, Pixel>([
  ['ArrowLeft', [-KEY_STEP, 0]],
  ['ArrowRight', [KEY_STEP, 0]],
  ['ArrowUp', [0, -KEY_STEP]],
  ['ArrowDown', [0, KEY_STEP]],
]);
const ZOOM_KEYS = new Map([
  ['+', 1.25],
  ['=', 1.25],
  ['-', 0.8],
]);

function pixelOf(element: Element | null, { clientX, clientY }: { clientX: number; clientY: number }): Pixel {
  const { left = 0, top = 0 } = element?.getBoundingClientRect() ?? {};
  return [clientX - left, clientY - top];
}

/** Dragging orbits in 3D and pans in 2D; with Shift, the right button or two fingers it pans. Wheel and pinch zoom. */
export function useCameraGestures(surface: RefObject<HTMLElement | null>, gestures: Gestures): Handlers {
  const { viewAt, moveCamera, hover, tap } = gestures;
  const pointers = useRef(new Map<number, Pixel>()).current;
  const travelled = useRef(0);

  // React's own wheel listener is passive, and could not keep the page from scrolling.
  useEffect(() => {
    const element = surface.current;
    const onWheel = (event: WheelEvent): void => {
      const pixel = pixelOf(element, event);
      const view = viewAt(pixel);
      event.preventDefault();
      if (view)
        moveCamera((camera) =>
          zoomed(
            camera,
            view,
            Math.exp(-event.deltaY * (event.deltaMode ? 0.04 : event.ctrlKey ? 0.01 : 0.0015)),
            pixel,
          ),
        );
    };
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [surface, viewAt, moveCamera]);

  const drag = (view: View, by: Pixel, pans: boolean): void =>
    moveCamera((camera) =>
      pans || view.frame.dimension === 2
        ? panned(released(camera, view), view, by)
        : orbited(released(camera, view), by),
    );

  return {
    onPointerDown(event): void {
      event.currentTarget.setPointerCapture(event.pointerId);
      travelled.current = pointers.size || event.button ? TAP_SLOP : 0;
      pointers.set(event.pointerId, pixelOf(surface.current, event));
    },
    onPointerMove(event): void {
      const pixel = pixelOf(surface.current, event);
      const before = pointers.get(event.pointerId);
      const view = viewAt(pixel);
      if (!before || !view) {
        hover(pixel);
        return;
      }
      pointers.set(event.pointerId, pixel);
      travelled.current += pixelDistance(before, pixel);
      if (travelled.current < TAP_SLOP) return;
      hover(null);
      const other = [...pointers.values()].find((one) => one !== pixel);
      const share = other ? 0.5 : 1;
      drag(
        view,
        [share * (pixel[0] - before[0]), share * (pixel[1] - before[1])],
        Boolean(other) || event.shiftKey || event.buttons > 1,
      );
      if (other)
        moveCamera((camera) =>
          zoomed(
            camera,
            view,
            pixelDistance(pixel, other) / (pixelDistance(before, other) || 1),
            pixelBetween(pixel, other, 0.5),
          ),
        );
    },
    onPointerUp(event): void {
      if (pointers.delete(event.pointerId) && travelled.current < TAP_SLOP)
        tap(pixelOf(surface.current, event), event.pointerType === 'touch');
    },
    onPointerCancel: (event): void => void pointers.delete(event.pointerId),
    onPointerLeave(event): void {
      if (event.pointerType !== 'touch') hover(null);
    },
    // Plain arrows belong to the player, also after a click on the picture.
    onKeyDown(event): void {
      const view = viewAt(null);
      const arrow = event.shiftKey ? ARROW_KEYS.get(event.key) : undefined;
      const factor = ZOOM_KEYS.get(event.key);
      if (!view || event.metaKey || (event.ctrlKey && !arrow)) return;
      if (arrow) drag(view, arrow, event.ctrlKey);
      else if (factor) moveCamera((camera) => zoomed(camera, view, factor));
      else if (event.key === '0') moveCamera(() => null);
      else return;
      event.preventDefault();
    },
  };
}
