import { BadgeCheck, Hourglass, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { answerPhrase, proofClaim, proofNote, proofTitle } from '../../../explain/proof.ts';
import { hasIntegers } from '../../../problem/problem.ts';
import { Fold } from '../../parts/controls/Fold.tsx';
import { Words } from '../../parts/typeset/Words.tsx';
import { useObjective } from '../../state/notation.ts';
import { useProof } from '../../state/proof.ts';
import type { PanelProps } from '../../state/solution.ts';
import { useFold } from '../../state/work.ts';
import { ExactValues } from './ExactValues.tsx';
import './proof.css';

/** The revised engine's answer at once, and then what its proof says. */
export default function ProofPanel({ solution: { walk, problem } }: PanelProps): ReactElement | null {
  useProof(walk);
  const z = useObjective(problem);
  const fold = useFold('exact values');
  if (!walk) return null;
  const { outcome, proof } = walk;
  const isProved = proof?.status === outcome.status;
  const Icon = !proof ? Hourglass : isProved ? BadgeCheck : TriangleAlert;
  const text = proof ? [proofNote(walk), proofClaim(walk)].join(' ').trim() : 'This is the answer of floating point.';
  return (
    <div className={isProved ? 'proof callout good' : 'proof callout'} data-testid="proof">
      <p className="proof-head" role="status">
        <span>
          {hasIntegers(problem) ? 'The relaxation: ' : 'The answer: '}
          <Words phrase={answerPhrase(walk, z)} />
        </span>
        <strong>
          <Icon aria-hidden />
          {proof ? proofTitle(walk) : 'Proving…'}
        </strong>
      </p>
      <p>{text}</p>
      {proof && proof.status !== 'not-proved' && (
        <Fold title={isProved ? 'Exact values' : 'The exact contradiction'} {...fold}>
          <ExactValues problem={problem} certificate={proof} />
        </Fold>
      )}
    </div>
  );
}
