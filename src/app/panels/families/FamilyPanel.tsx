import { type ReactElement, useMemo } from 'react';
import { isSet, sigmaOf, trappedRule } from '../../../problem/families/choice.ts';
import type { Trap } from '../../../problem/families/family.ts';
import { findFamily } from '../../../problem/families/list.ts';
import { findRule } from '../../../simplex/rules/list.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { FamilyFields } from '../../parts/families/FamilyFields.tsx';
import { NoiseSlider } from '../../parts/families/NoiseSlider.tsx';
import { SizeField } from '../../parts/families/SizeField.tsx';
import { RuleMarker } from '../../parts/rules/RuleMarker.tsx';
import type { FamilyChoice } from '../../state/document/family.ts';
import { FRESH_SCENE } from '../../state/document/growth.ts';
import { memberOf, mostShaken, withRule } from '../../state/family-member.ts';
import { adjust, change, currentDocument, useDocument } from '../../state/history.ts';
import { editText, loadProblem } from '../../state/work.ts';

function load(choice: FamilyChoice, rule: string | null): void {
  const settings = { rule: rule ?? currentDocument().settings.rule };
  const step = sigmaOf(choice.parameters) === null ? 0 : 'end';
  loadProblem({ ...memberOf(choice), ...withRule(rule), settings, step });
}

function chartNoise(): void {
  const { family, settings } = currentDocument();
  const shaken = { ...family, dimension: Math.min(family.dimension, mostShaken(family)) };
  change({ view: { tab: 'growth' }, growth: { view: 'noise', shaken, shakenRule: settings.rule, scene: FRESH_SCENE } });
}

/** Loads a family's member as the problem, and rewrites it live as its parameters change. */
export default function FamilyPanel(): ReactElement {
  const choice = useDocument(({ family }) => family);
  const rule = useDocument(({ settings }) => settings.rule);
  const { text } = useMemo(() => memberOf(choice), [choice]);
  const loaded = useDocument((document) => document.text === text);
  const { traps } = findFamily(choice.family);

  const rewrite = (next: FamilyChoice): void => {
    const member = memberOf(next);
    // What noise does shows in the whole path.
    const isShaking = sigmaOf(next.parameters) !== sigmaOf(choice.parameters);
    if (member.text === text) adjust(member);
    else if (next.dimension !== choice.dimension) loadProblem({ ...member, settings: { rule } });
    else editText(member.text, 'typing', isShaking ? { ...member, step: 'end' } : member);
  };
  const show = (next: FamilyChoice): void =>
    loaded && next.family === choice.family
      ? rewrite(next)
      : load(next, trappedRule(findFamily(next.family), next.parameters));
  const spring = (trap: Trap): void => load({ ...choice, parameters: trap.parameters }, trap.rule);

  return (
    <>
      <FamilyFields choice={choice} onChange={show} />
      <SizeField choice={choice} onChange={show} />
      {!loaded && (
        <button type="button" className="button" onClick={() => show(choice)}>
          Load this problem
        </button>
      )}
      {traps.length > 0 && (
        <fieldset className="traps">
          <legend className="hint">Made to trap</legend>
          {traps.map((trap) => (
            <button
              key={trap.rule}
              type="button"
              className="button"
              aria-pressed={loaded && rule === trap.rule && isSet(trap, choice.parameters)}
              onClick={() => spring(trap)}
            >
              <RuleMarker look={lookOf(trap.rule, [])} />
              {findRule(trap.rule).title}
            </button>
          ))}
        </fieldset>
      )}
      <NoiseSlider choice={choice} onChange={show} />
      <p className="hint">
        Shakes every coefficient of the rows.{' '}
        <button type="button" className="link" onClick={chartNoise}>
          Chart the pivots against σ
        </button>
      </p>
    </>
  );
}
