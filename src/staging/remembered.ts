import type { PathPoint, Replay, Step, TrailOptions, TrailPoint } from '../simplex/step.ts';

const STEPS_KEPT = 10;
const STRETCHES_KEPT = 3;

/** A replay that remembers its last steps, and can be handed some that were replayed elsewhere. */
export class Remembered implements Replay {
  private readonly open: () => Replay;
  private opened?: Replay;
  private readonly recent = new Map<number, Step>();
  private readonly lasting = new Map<number, Step>();
  private stretches: readonly TrailPoint[][] = [];

  /** `open` is called only once something is asked for that isn't known. */
  constructor(open: () => Replay) {
    this.open = open;
  }

  step(index: number): Step {
    const step = this.knownStep(index) ?? this.inner().step(index);
    this.keepStep(step);
    return step;
  }

  trail(options: TrailOptions = {}): TrailPoint[] {
    const { from, to, most, variables } = options;
    const isStretch = from !== undefined && to !== undefined && !most && !variables;
    return (isStretch && this.knownStretch(from, to)) || this.inner().trail(options);
  }

  path(): Iterable<PathPoint> {
    return this.inner().path();
  }

  knownStep(index: number): Step | undefined {
    return this.lasting.get(index) ?? this.recent.get(index);
  }

  knownStretch(from: number, to: number): TrailPoint[] | undefined {
    const points = this.stretches.find((one) => one[0].step <= from && to < one[0].step + one.length);
    if (points) this.keepStretch(points);
    return points?.slice(from - points[0].step, to - points[0].step + 1);
  }

  keepStep(step: Step, forGood = false): void {
    if (forGood) this.lasting.set(step.index, step);
    this.recent.delete(step.index);
    this.recent.set(step.index, step);
    if (this.recent.size > STEPS_KEPT) this.recent.delete([...this.recent.keys()][0]);
  }

  /** The points of consecutive steps. */
  keepStretch(points: TrailPoint[]): void {
    this.stretches = [...new Set([points, ...this.stretches])].slice(0, STRETCHES_KEPT);
  }

  private inner(): Replay {
    this.opened ??= this.open();
    return this.opened;
  }
}
