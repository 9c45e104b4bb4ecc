import { type ReactElement, useMemo } from 'react';
import type { Mark } from '../../../figure/figure.ts';
import { unitPoint } from '../../../figure/geometry/points.ts';
import { litConstraint, planeMarks } from '../../../figure/layers/planes.ts';
import type { Scenery } from '../../../figure/layers/scenery.ts';
import { toNumber } from '../../../math/rational.ts';
import { presolveOf } from '../../../simplex/engine-walk.ts';
import { boundInWords, type Reduction } from '../../../simplex/presolve/reduction.ts';
import { type Overlay, useOverlay } from '../../parts/stage/overlays.tsx';
import { swatch } from '../../parts/typeset/colours.ts';
import { adjust, useDocument } from '../../state/history.ts';
import type { PanelProps } from '../../state/solution.ts';
import './presolve.css';

const REDUCTIONS_LISTED = 200;

/** Each reduction in words. The chosen one shows in the picture: the rows it acts on, and the bounds it finds. */
export default function PresolvePanel({ solution }: PanelProps): ReactElement | null {
  const { walk } = solution;
  const presolved = walk && presolveOf(walk);
  const chosen = useDocument((document) => document.reduction);
  const reduction = presolved?.reductions[chosen];
  useOverlay(
    'presolve',
    useMemo(
      (): Overlay => ({
        solution,
        marks: (scenery) => (reduction ? reductionMarks(scenery, reduction) : []),
        hides: ['choices'],
      }),
      [solution, reduction],
    ),
  );
  if (!presolved) return null;
  const { reductions, reduced } = presolved;
  return (
    <>
      <p className="fact">
        {walk.problem.rows.length} rows and {walk.problem.variables.length} variables become {reduced.rows.length} and{' '}
        {reduced.variables.length}.
      </p>
      <ul className="reductions" aria-label="Reductions">
        {[...reductions.keys()].slice(0, REDUCTIONS_LISTED).map((index) => (
          <li key={index}>
            <button
              type="button"
              style={reductions[index].constraints.length ? swatch(reductions[index].constraints[0]) : undefined}
              aria-pressed={index === chosen}
              onClick={() => adjust({ reduction: index })}
            >
              {reductions[index].sentence}
            </button>
          </li>
        ))}
      </ul>
      {reductions.length > REDUCTIONS_LISTED && (
        <p className="hint">
          The first {REDUCTIONS_LISTED} of {reductions.length} are listed.
        </p>
      )}
    </>
  );
}

function reductionMarks(scenery: Scenery, { constraints, bounds }: Reduction): Mark[] {
  if (scenery.projection.kind !== 'itself') return [];
  return [
    ...constraints.flatMap((constraint, i) => litConstraint(scenery, constraint, i ? 0.3 : 0.55)),
    ...bounds.flatMap((bound): Mark[] => {
      const plane = planeMarks(
        scenery,
        { normal: unitPoint(bound.variable), offset: toNumber(bound.value) },
        scenery.frame,
        'ink',
        0.5,
        true,
      );
      const text = boundInWords(scenery.problem.variables[bound.variable].name, bound);
      return plane.length
        ? [...plane, { kind: 'label', style: 'name', at: plane[0].points[0], text, ink: 'ink', priority: 4 }]
        : [];
    }),
  ];
}
