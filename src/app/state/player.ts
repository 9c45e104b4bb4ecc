import { create } from 'zustand';
import type { Document } from './document/document.ts';
import { adjust, currentDocument, onDocument, useDocument } from './history.ts';
import { solvesAlike } from './solution.ts';

// The animation between the document's steps. A walk's length is the caller's, since each tab plays something else.

interface Motion {
  /** In steps, and infinite at the end. Between two whole numbers the marker is on its way along an edge. */
  readonly position: number;
  readonly playing: boolean;
  /** The step that the marker is gliding to, on a walk of this length. */
  readonly goal: { readonly step: number; readonly length: number } | null;
}

export const usePlayer = create<Motion>(() => ({ position: 0, playing: false, goal: null }));

const SECONDS_A_PIVOT = 1.1;
const SECONDS_A_SINGLE_STEP = 0.45;

const positionOf = ({ step }: Document): number => (step === 'end' ? Number.POSITIVE_INFINITY : step);

export const stepIndexOf = (document: Document, length: number): number => Math.min(positionOf(document), length);

/** The last step that the player has reached. A walk's panels go by `useShownIndex`. */
export const useStepIndex = (length: number): number => useDocument((document) => stepIndexOf(document, length));

export const positionWithin = (length: number): number => Math.min(usePlayer.getState().position, length);

export function usePosition(length: number): number {
  const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
  return usePlayer(({ position }) => Math.min(still ? Math.floor(position) : position, length));
}

export const stopPlayer = (): void =>
  usePlayer.setState({ position: positionOf(currentDocument()), playing: false, goal: null });

onDocument((now, before) => {
  const moved = positionOf(now) !== Math.floor(usePlayer.getState().position);
  if (moved || now.view.tab !== before.view.tab || now.race !== before.race || !solvesAlike(now, before)) stopPlayer();
});

function moveTo(position: number, length: number, motion: Partial<Motion> = {}): void {
  const step = length > 0 && position >= length ? 'end' : Math.floor(position);
  usePlayer.setState({ ...motion, position: step === 'end' ? Number.POSITIVE_INFINITY : position });
  if (step !== currentDocument().step) adjust({ step });
}

const within = (step: number, length: number): number => Math.max(0, Math.min(length, step));

export const seek = (step: number, length: number): void =>
  moveTo(within(step, length), length, { playing: false, goal: null });

export function stepBy(steps: 1 | -1, length: number): void {
  const { playing, goal } = usePlayer.getState();
  // A second press during a glide skips the rest of the first, so the marker never lags.
  const position = goal && !playing ? goal.step : positionWithin(length);
  const step = within((steps > 0 ? Math.floor(position) : Math.ceil(position)) + steps, length);
  moveTo(position, length, { playing: false, goal: { step, length } });
  glide();
}

export function togglePlay(length: number): void {
  const position = positionWithin(length);
  if (usePlayer.getState().playing) usePlayer.setState({ playing: false, goal: { step: Math.ceil(position), length } });
  else moveTo(position < length ? position : 0, length, { playing: length > 0, goal: { step: length, length } });
  glide();
}

/** Plays from where the marker is up to this step, which the walk must have. */
export function playTo(step: number): void {
  usePlayer.setState({ playing: true, goal: { step, length: Number.POSITIVE_INFINITY } });
  glide();
}

/** The props of a `Player`. */
export function usePlayback(length: number): Playback {
  return {
    length,
    index: useStepIndex(length),
    playing: usePlayer(({ playing }) => playing),
    moving: usePlayer(({ goal }) => goal !== null),
    speed: useDocument(({ view }) => view.speed),
    onSeek: (step) => seek(step, length),
    onStep: (steps) => stepBy(steps, length),
    onPlay: () => togglePlay(length),
    onSpeed: (speed) => adjust({ view: { speed } }),
  };
}

export interface Playback {
  readonly length: number;
  readonly index: number;
  readonly playing: boolean;
  /** Playing, or gliding one step. */
  readonly moving: boolean;
  readonly speed: number;
  readonly onSeek: (step: number) => void;
  readonly onStep: (steps: 1 | -1) => void;
  readonly onPlay: () => void;
  readonly onSpeed: (speed: number) => void;
}

let gliding = false;

function glide(): void {
  if (gliding) return;
  gliding = true;
  let before = performance.now();
  const frame = (): void => {
    const now = performance.now();
    gliding = advance((now - before) / 1000);
    before = now;
    if (gliding) requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
}

/** Moves the marker on; false once it has arrived. */
function advance(seconds: number): boolean {
  const { goal, playing } = usePlayer.getState();
  if (!goal) return false;
  const position = positionWithin(goal.length);
  // A slow frame or a hidden tab must not swallow whole steps.
  const elapsed = Math.min(seconds, 0.25);
  const stride = playing ? (elapsed * currentDocument().view.speed) / SECONDS_A_PIVOT : elapsed / SECONDS_A_SINGLE_STEP;
  const arrived = Math.abs(goal.step - position) <= stride;
  if (arrived) seek(goal.step, goal.length);
  else moveTo(position + Math.sign(goal.step - position) * stride, goal.length);
  return !arrived;
}
