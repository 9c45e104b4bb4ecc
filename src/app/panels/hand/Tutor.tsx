import { type ReactElement, useCallback, useEffect, useMemo } from 'react';
import { namesIn, plainText } from '../../../explain/phrase.ts';
import { type Lesson, lastMistake, type Mistake, pivotOf, replyTo } from '../../../explain/practice/lesson.ts';
import { hintsOf, praiseOf, questionOf } from '../../../explain/practice/prompts.ts';
import { type Answer, FRESH_TURN, type Turn } from '../../../explain/practice/turn.ts';
import type { HandPivot } from '../../../simplex/options.ts';
import { Checkbox } from '../../parts/controls/Checkbox.tsx';
import { useLight } from '../../parts/typeset/highlight.tsx';
import { Words } from '../../parts/typeset/Words.tsx';
import { adjust, useDocument } from '../../state/history.ts';
import type { PanelProps } from '../../state/solution.ts';
import { Answers } from './Answers.tsx';
import { follow, letRuleFinish, pivotByHand, practiseFrom, setTurn } from './actions.ts';
import { FillIn } from './FillIn.tsx';
import { useAsking } from './use-asking.tsx';
import { useKeptFocus } from './use-kept-focus.ts';

const PHONE = '(width <= 760px) and (orientation: portrait)';

interface Props extends PanelProps {
  readonly lesson: Lesson;
  readonly turn: Turn;
  /** The player has reached the tableau that the question is about. */
  readonly isOnShow: boolean;
}

/** The question at the last tableau, its answers, and what the tutor says to them. */
export function Tutor({ solution, lesson, turn, isOnShow }: Props): ReactElement {
  const { walk, stage, fill, first, second } = lesson;
  const fills = useDocument(({ practice }) => practice.fills);
  const mistake = useMemo(() => lastMistake(lesson, turn), [lesson, turn]);
  // Hints take a solve of their own, so they wait until one is asked for.
  const isHinting = turn.hints > 0 || stage === 'spoiled';
  const hints = useMemo(() => (isHinting ? hintsOf(lesson, turn) : []), [isHinting, lesson, turn]);
  const praise = useMemo(() => praiseOf(lesson, turn), [lesson, turn]);
  const given = hints.slice(0, turn.hints);
  const answer = useCallback(
    (said: Answer) => follow(solution, walk, replyTo(lesson, turn, said, fills)),
    [solution, walk, lesson, turn, fills],
  );
  const remark = stage === 'spoiled' ? hints[0] : (mistake ?? given.at(-1) ?? null);
  const cited = useMemo(
    () => new Set([remark, ...hints.slice(0, turn.hints)].flatMap((said) => namesIn(said?.algebra ?? []))),
    [remark, hints, turn.hints],
  );
  useAsking({ solution, lesson, remark, cited, answer, isOnShow });
  const focus = useKeptFocus<HTMLParagraphElement>(lesson);
  // Only a phone pins the tableau. Elsewhere this could scroll it from under the pointer.
  useEffect(() => {
    if (lesson && matchMedia(PHONE).matches) reveal(focus.current);
  }, [lesson, focus]);
  const light = useLight();
  // A name that goes away under the pointer would leave its constraint lit.
  useEffect(() => void (lesson && light(null)), [lesson, light]);

  const takeBack = (): void =>
    first === null
      ? practiseFrom(solution, walk.pivots - 1)
      : setTurn(solution, { ...FRESH_TURN, phaseEnded: turn.phaseEnded, first: fill ? turn.first : null });
  // A hint takes the place of a refused answer, in the tableau and in the picture.
  const hint = (): void => setTurn(solution, { ...turn, wrong: null, hints: turn.hints + 1 });
  return (
    <>
      <p className="praise" role="status" data-testid="praise">
        {praise && <Words phrase={praise} />}
      </p>
      <p ref={focus} tabIndex={-1} className="question" aria-live="polite" data-testid="question">
        <Words phrase={questionOf(lesson)} />
      </p>
      <Answers lesson={lesson} refused={mistake && turn.wrong} onAnswer={answer} />
      {stage === 'spoiled' && <p className="hint">Take the pivot back, or click any entry to pivot there unchecked.</p>}
      {fill && first !== null && (
        <FillIn
          solution={solution}
          lesson={lesson}
          fill={fill}
          turn={turn}
          onSkip={() => pivotByHand(solution, walk.pivots, pivotOf(lesson, first, second))}
        />
      )}
      <div className="said" role="status">
        {mistake && (
          <Refusal
            key={plainText(mistake.algebra)}
            mistake={mistake}
            lead={fill ? 'Not yet.' : 'No.'}
            onFollow={(pivot) => pivotByHand(solution, walk.pivots, pivot)}
          />
        )}
      </div>
      <div className="cluster">
        <button type="button" className="button" disabled={isHinting && given.length === hints.length} onClick={hint}>
          Hint
        </button>
        <button type="button" className="button" disabled={first === null && walk.pivots === 0} onClick={takeBack}>
          Take back
        </button>
        <button type="button" className="button" onClick={() => letRuleFinish(solution, walk.pivots)}>
          Let the rule finish
        </button>
      </div>
      <div className="said" role="status">
        {given.map(({ algebra }, i) => (
          <p key={plainText(algebra)} ref={reveal} className="callout" data-testid="hint">
            <strong>Hint {i + 1}.</strong> <Words phrase={algebra} />
          </p>
        ))}
      </div>
      <Checkbox checked={fills} onChange={(checked) => adjust({ practice: { fills: checked } })}>
        I fill in each next tableau
      </Checkbox>
    </>
  );
}

const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'nearest' });

interface RefusalProps {
  readonly mistake: Mistake;
  readonly lead: string;
  readonly onFollow: (pivot: HandPivot) => void;
}

function Refusal({ mistake: { algebra, picture, pivot }, lead, onFollow }: RefusalProps): ReactElement {
  return (
    <div ref={reveal} className="callout bad" data-testid="refusal">
      <p>
        <strong>{lead}</strong> <Words phrase={algebra} />
      </p>
      {picture && (
        <p>
          <Words phrase={picture} />{' '}
          {pivot && (
            <button type="button" className="link" onClick={() => onFollow(pivot)}>
              See where it leads
            </button>
          )}
        </p>
      )}
    </div>
  );
}
