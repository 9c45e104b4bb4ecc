import { type Rational, toNumber } from '../../math/rational.ts';
import type { Vector } from '../../math/vector.ts';
import { brokenAt, type Constraint, constraintsOf } from '../../problem/constraints.ts';
import { objectiveAt } from '../../problem/terms.ts';
import { basisOf } from '../basis.ts';
import { DOUBLES, toShortVector } from '../revised/doubles.ts';
import { type NumericProblem, numericProblem, objectiveValue } from '../revised/numeric.ts';
import { brokenConstraints, infeasibilityAt } from '../revised/residuals.ts';
import type { Edge, PathPoint, Pivot, Replay, Step, Tableau, TrailOptions, TrailPoint } from '../step.ts';
import { trailSteps } from '../thin.ts';
import type { Walk } from '../walk.ts';
import { columnIndex } from './columns.ts';
import { Postsolve } from './postsolve.ts';
import { type PresolvedLog, RATIONALS } from './solve.ts';
import type { Side } from './undo.ts';

/** Shows the walk on the reduced problem in the original's terms. Only the tableau remains the reduced one. */
export class PresolvedReplay implements Replay {
  private readonly walk: Walk<PresolvedLog>;
  private readonly inner: Replay;
  private readonly exact: Postsolve<Rational>;
  private readonly rounded: Postsolve<number>;
  private readonly source: NumericProblem;
  private readonly constraints: readonly Constraint[];
  private readonly reducedConstraints: readonly Constraint[];

  constructor(walk: Walk<PresolvedLog>, inner: Replay) {
    const { problem, log } = walk;
    this.walk = walk;
    this.inner = inner;
    this.exact = new Postsolve(problem, log.presolved, RATIONALS);
    this.rounded = new Postsolve(problem, log.presolved, DOUBLES);
    this.source = numericProblem(problem);
    this.constraints = constraintsOf(problem);
    this.reducedConstraints = constraintsOf(log.presolved.reduced);
  }

  step(index: number): Step {
    const step = this.inner.step(index);
    const { x, objective } = this.position(step);
    const tight = this.tight(step.tight, x.map(toNumber));
    return {
      ...step,
      x,
      objective,
      tight,
      violated: this.looksFeasible(step.violated.length) ? [] : this.violated(x),
      duals: this.duals(step),
      basis: basisOf(this.walk.problem, this.constraints, tight),
      tableau: step.tableau && this.tableau(step.tableau),
      edges: step.edges.map((edge) => this.edge(edge)),
      next: step.next && this.pivot(step.next),
    };
  }

  trail(options: TrailOptions = {}): TrailPoint[] {
    const everything = options.variables && [...this.walk.log.presolved.variables.keys()];
    // One point at a time, so that the whole points of a large problem are never all in memory.
    return trailSteps(this.walk.pivots, options).map((step) => {
      const [point] = this.inner.trail({ from: step, to: step, variables: everything });
      const x = this.rounded.point(point.x);
      return {
        ...point,
        x: options.variables?.map((variable) => x[variable]) ?? x,
        objective: this.walk.log.presolved.contradiction ? objectiveValue(this.source, x) : point.objective,
        infeasibility: this.looksFeasible(point.infeasibility) ? 0 : infeasibilityAt(this.source, new Float64Array(x)),
        tight: options.variables ? [] : this.tight(point.tight, x),
      };
    });
  }

  *path(): Generator<PathPoint> {
    for (const point of this.inner.path()) {
      const [entering, leaving] = [point.entering, point.leaving].map((k) => (k === null ? null : this.column(k)));
      yield { phase: point.phase, ...this.position(point), entering, leaving };
    }
  }

  private get isExact(): boolean {
    return this.walk.options.engine === 'exact';
  }

  private looksFeasible(innerViolation: number): boolean {
    return innerViolation === 0 && !this.walk.log.presolved.contradiction;
  }

  private carried(way: 'point' | 'direction', reduced: Vector): Vector {
    return this.isExact ? this.exact[way](reduced) : toShortVector(this.rounded[way](reduced.map(toNumber)));
  }

  private position(inner: Pick<Step, 'x' | 'objective'>): Pick<Step, 'x' | 'objective'> {
    const { problem, log } = this.walk;
    const x = this.carried('point', inner.x);
    return { x, objective: log.presolved.contradiction ? objectiveAt(problem.objective, x) : inner.objective };
  }

  private column(reduced: number): number {
    return columnIndex(this.walk.problem, this.walk.log.presolved, reduced);
  }

  private constraint(reduced: number | null): number | null {
    return reduced === null ? null : this.walk.log.presolved.constraints[reduced];
  }

  /** Outside the region, a point can rest on an implied bound without being on the row that implies it. */
  private tight(reduced: readonly number[], x: readonly number[]): number[] {
    const { constraints, held } = this.walk.log.presolved;
    const { rows, rhs } = this.source;
    const isOn = (constraint: number): boolean => {
      let [gap, size] = [rhs[constraint], Math.abs(rhs[constraint])];
      for (let k = rows.start[constraint]; k < rows.start[constraint + 1]; k++) {
        gap -= rows.value[k] * x[rows.index[k]];
        size += Math.abs(rows.value[k]) * (Math.abs(x[rows.index[k]]) + 1e-3);
      }
      return Math.abs(gap) <= 1e-9 * size;
    };
    const all = new Set([...held, ...reduced.map((index) => constraints[index])]);
    return [...all].filter((constraint) => constraint >= rhs.length || isOn(constraint)).sort((a, b) => a - b);
  }

  private violated(x: Vector): number[] {
    if (this.isExact) return brokenAt(this.constraints, x);
    return brokenConstraints(this.source, Float64Array.from(x, toNumber)).map(({ constraint }) => constraint);
  }

  private duals({ duals, tight }: Step): Vector {
    const resting = new Map<number, Side>();
    for (const { bounds, relation } of tight.map((index) => this.reducedConstraints[index])) {
      if (bounds !== null) resting.set(bounds, relation === '<=' ? 1 : -1);
    }
    return this.isExact
      ? this.exact.duals(duals, resting).y
      : toShortVector(this.rounded.duals(duals.map(toNumber), resting).y);
  }

  private tableau(tableau: Tableau): Tableau {
    return {
      ...tableau,
      basic: tableau.basic.map((variable) => this.column(variable)),
      nonbasic: tableau.nonbasic.map((variable) => this.column(variable)),
      atUpper: tableau.atUpper.map(({ variable, value }) => ({ variable: this.column(variable), value })),
    };
  }

  private edge(edge: Edge): Edge {
    const direction = this.carried('direction', edge.direction);
    return { ...edge, variable: this.column(edge.variable), direction, blocker: this.constraint(edge.blocker) };
  }

  private pivot(pivot: Pivot): Pivot {
    return {
      ...pivot,
      entering: this.column(pivot.entering),
      leaving: this.column(pivot.leaving),
      ratios: pivot.ratios.map(({ variable, ratio }) => ({ variable: this.column(variable), ratio })),
      released: this.constraint(pivot.released),
      blocker: this.constraint(pivot.blocker),
      to: this.carried('point', pivot.to),
    };
  }
}
