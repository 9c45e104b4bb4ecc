import { type ReactElement, useMemo } from 'react';
import type { Sensitivity } from '../../../analysis/duality/sensitivity.ts';
import { rangePhrase, slacknessText } from '../../../explain/duality.ts';
import { constraintPhrase, symbol } from '../../../explain/phrase.ts';
import { constraintsOf } from '../../../problem/constraints.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { WordsTable } from '../../parts/typeset/WordsTable.tsx';
import { type Compute, useComputed } from '../../state/workers/use-computed.ts';

export function SensitivityReport({ walk }: { walk: Walk }): ReactElement {
  const compute = useMemo<Compute<Sensitivity | null>>(() => (worker) => worker.sensitivity(walk), [walk]);
  const result = useComputed(compute);
  if (walk.proof?.status === 'infeasible')
    return <p className="hint">The exact problem is infeasible, so it has no exact ranges.</p>;
  if (!result) return <p className="hint">Working out the ranges…</p>;
  if (!result.ok || !result.value)
    return (
      <p className="hint">
        {result.ok ? 'The problem is too large for a sensitivity report.' : result.failure.message}
      </p>
    );
  const { rows, variables, pairs } = result.value;
  const { problem } = walk;
  const constraints = constraintsOf(problem);
  return (
    <>
      <WordsTable
        label="Shadow prices"
        head={['row', 'shadow price', 'valid for a right side of']}
        count={rows.length}
        row={(i) => [[symbol(problem.rows[i].name, i)], [rows[i].price], rangePhrase(rows[i].range)]}
      />
      <WordsTable
        label="Reduced costs"
        head={['variable', 'reduced cost', 'optimal for a cost of']}
        count={variables.length}
        row={(j) => [[symbol(problem.variables[j].name)], [variables[j].reducedCost], rangePhrase(variables[j].range)]}
      />
      <p className="hint">{slacknessText(result.value)}</p>
      <WordsTable
        label="Complementary slackness"
        head={['constraint', 'slack', 'multiplier']}
        count={pairs.length}
        row={(k) => [constraintPhrase(problem, constraints, k), [pairs[k].slack], [pairs[k].multiplier]]}
      />
    </>
  );
}
