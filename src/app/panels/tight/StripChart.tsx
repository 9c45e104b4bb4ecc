import { type ReactElement, useMemo, useRef } from 'react';
import type { Walk } from '../../../simplex/walk.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { SaveButtons } from '../../parts/charts/SaveButtons.tsx';
import { bitsOf, countingSteps, numberAt } from '../../parts/families/bits.ts';
import { STRIP_NOTES, Strips } from '../../parts/families/Strips.tsx';
import type { PanelProps } from '../../state/solution.ts';
import { replayOf, stepOf, useShownIndex } from '../../state/steps.ts';
import { STEPS_A_PAGE } from '../../state/workers/fetch-steps.ts';

/** Which constraints are tight at each step. */
export default function StripChart({ solution }: PanelProps): ReactElement {
  return solution.walk ? (
    <Charted solution={solution} walk={solution.walk} />
  ) : (
    <p className="hint">There is no walk to chart.</p>
  );
}

function Charted({ solution, walk }: PanelProps & { walk: Walk }): ReactElement {
  const { problem, constraints, trail, document } = solution;
  const index = useShownIndex(walk);
  const bits = useMemo(() => bitsOf(problem, constraints), [problem, constraints]);
  const isCounter = bits.kind === 'counter';
  const isSampled = trail.length <= walk.pivots;
  // A long walk is shown a page at a time: thinning would hide the very pattern that this chart is for. A counter takes
  // dozens of pivots for each number, so its walk is shown whole.
  const from = isCounter ? 0 : index - (index % STEPS_A_PAGE);
  const page = useMemo(() => {
    if (isCounter) return trail;
    const to = Math.min(from + STEPS_A_PAGE - 1, walk.pivots);
    return isSampled ? replayOf(walk).trail({ from, to }) : trail.slice(from, to + 1);
  }, [walk, trail, from, isCounter, isSampled]);
  const counting = useMemo(() => countingSteps(trail, bits), [trail, bits]);
  const reached = counting.findLastIndex((step) => step <= index);
  const chart = useRef<SVGSVGElement>(null);
  const number = isCounter ? numberAt(bits, isSampled ? stepOf(walk, index).tight : trail[index].tight) : null;
  return (
    <>
      {number !== null && (
        <p className="counter-reading" data-testid="counter">
          The bits read <b>{number.toString(2).padStart(bits.bits.length, '0')}</b>,{' '}
          {!isSampled && number > reached + 1 && reached + 1 < counting.length
            ? `during the carry from ${reached} to ${reached + 1}`
            : `which is ${number.toLocaleString('en')}`}
          .
        </p>
      )}
      <Strips
        ref={chart}
        trail={page}
        bits={bits}
        ink={lookOf(walk.options.rule, document.formulas).ink}
        span={isCounter ? undefined : Math.min(STEPS_A_PAGE, walk.pivots + 1)}
        cursor={index}
      />
      <p className="hint">
        {STRIP_NOTES[bits.kind]}
        {isCounter && isSampled && ` The lines are drawn from ${trail.length.toLocaleString('en')} of the steps.`}
      </p>
      <SaveButtons name="tight-rows" chart={chart} />
    </>
  );
}
