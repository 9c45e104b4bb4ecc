import { create } from 'zustand';
import type { Reading } from '../../formats/reading.ts';
import type { Enumeration } from '../../polyhedron/polyhedron.ts';
import type { Constraint } from '../../problem/constraints.ts';
import type { Failure } from '../../problem/failure.ts';
import type { Problem } from '../../problem/problem.ts';
import type { OnProgress } from '../../simplex/options.ts';
import type { TrailPoint } from '../../simplex/step.ts';
import type { Walk } from '../../simplex/walk.ts';
import type { Document } from './document/document.ts';
import { currentDocument } from './history.ts';

/** What the scene and the panels show, all of one problem. */
export interface Solution {
  /** The document that this came from. A panel takes names and settings from here, never from the current one. */
  readonly document: Document;
  readonly reading: Reading;
  readonly problem: Problem;
  readonly constraints: readonly Constraint[];
  readonly enumeration: Enumeration;
  /** Null without an objective, and when the solve was cancelled or refused. */
  readonly walk: Walk | null;
  /** Why a problem with an objective has no walk. */
  readonly failure: Failure | null;
  /** Every step of the walk, or a sample of a long one. */
  readonly trail: readonly TrailPoint[];
  /** Its steps take too long to replay on the page, and come from a worker. */
  readonly isHeavy?: boolean;
  /** The solution of the problem as written, when this is that of a node or has cuts. */
  readonly whole: Solution | null;
}

export interface PanelProps {
  readonly solution: Solution;
}

interface Derived {
  /** The last text that could be read. It is ahead of the solution during a long solve. */
  readonly source: (Pick<Document, 'text' | 'from'> & { readonly reading: Reading }) | null;
  /** Why the current text can't be read. The last good solution stays, and looks stale. */
  readonly textFailure: Failure | null;
  readonly solution: Solution | null;
  /** The step of a heavy walk that has come from the worker. It stays on show until the player's is there. */
  readonly replayed: number | null;
  readonly busy: boolean;
  readonly progress: Parameters<OnProgress>[0] | null;
}

export const useDerived = create<Derived>(() => ({
  source: null,
  textFailure: null,
  solution: null,
  replayed: null,
  busy: true,
  progress: null,
}));

export const useSolution = (): Solution | null => useDerived(({ solution }) => solution);

export { polyhedronOf } from '../../staging/solved.ts';

/** The two documents have the same solution. */
export const solvesAlike = (a: Document, b: Document): boolean =>
  a.text === b.text &&
  a.from === b.from &&
  a.settings === b.settings &&
  a.integers.node === b.integers.node &&
  a.integers.cuts === b.integers.cuts;

/** An action on a solution that isn't current would put its names into another problem. */
export const isCurrent = (solution: Solution): boolean => solvesAlike(solution.document, currentDocument());

/** Runs once the change that was just made has been solved, unless another has overtaken it. */
export function whenSolved(then: (solution: Solution) => void): void {
  const changed = currentDocument();
  const unsubscribe = useDerived.subscribe(({ busy, solution }) => {
    if (busy) return;
    unsubscribe();
    if (solution && solvesAlike(solution.document, changed)) then(solution);
  });
}
