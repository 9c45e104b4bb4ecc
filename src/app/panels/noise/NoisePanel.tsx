import { Dices } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { sizeWithin } from '../../../analysis/growth/reference.ts';
import { NOISE_SEEDS } from '../../../analysis/growth/sigmas.ts';
import { sizeText } from '../../../explain/family.ts';
import { counted } from '../../../explain/phrase.ts';
import { seedOf, sigmaOf, trappedRule } from '../../../problem/families/choice.ts';
import { DIMENSION } from '../../../problem/families/family.ts';
import { findFamily } from '../../../problem/families/list.ts';
import { findRule } from '../../../simplex/rules/list.ts';
import type { Status } from '../../../simplex/walk.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { FamilyFields } from '../../parts/families/FamilyFields.tsx';
import { NoiseSlider } from '../../parts/families/NoiseSlider.tsx';
import { SizeField } from '../../parts/families/SizeField.tsx';
import { WalkOrBits } from '../../parts/preview/WalkOrBits.tsx';
import { RuleMenu } from '../../parts/rules/RuleMenu.tsx';
import type { FamilyChoice } from '../../state/document/family.ts';
import { FRESH_SCENE } from '../../state/document/growth.ts';
import { mostShaken, walkOn } from '../../state/family-member.ts';
import { change, currentDocument, useDocument } from '../../state/history.ts';
import { openWalk, usePreview } from '../../state/preview.ts';
import { withFormulas } from '../../state/work.ts';
import './noise.css';

const shake = (shaken: FamilyChoice): void => change({ growth: { shaken } }, 'typing');

/** Another family comes with the rule that it traps, at a size where there is a long walk to lose. */
function choose(choice: FamilyChoice): void {
  const family = findFamily(choice.family);
  const dimension = sizeWithin(family, family.size === DIMENSION ? 2 ** 10 : 2 ** 7);
  const rule = trappedRule(family, choice.parameters) ?? currentDocument().growth.shakenRule;
  change({ growth: { shaken: { ...choice, dimension }, shakenRule: rule, scene: FRESH_SCENE } });
}

export function NoiseSettings(): ReactElement {
  const { shaken, shakenRule } = useDocument(({ growth }) => growth);
  return (
    <>
      <FamilyFields choice={shaken} onChange={(choice) => (choice.family === shaken.family ? shake : choose)(choice)} />
      <SizeField choice={shaken} max={mostShaken(shaken)} onChange={shake} />
      <RuleMenu
        rule={shakenRule}
        formulas={useDocument(({ formulas }) => formulas)}
        onChange={(rule) => change({ growth: { shakenRule: rule }, formulas: withFormulas([rule]) })}
      />
      <p className="hint">
        A worst case depends on its exact numbers, and real data is never exact. The noise adds a Gaussian of σ times
        its row’s length to every coefficient of the rows, zeros included.
      </p>
    </>
  );
}

const ENDINGS: Partial<Record<Status, string>> = {
  unbounded: ', and then finds a ray',
  cycling: ', and cycles',
  'pivot-limit': ', and stops at the pivot limit',
};

export function NoiseStage(): ReactElement {
  const shaken = useDocument(({ growth }) => growth.shaken);
  const rule = useDocument(({ growth }) => growth.shakenRule);
  const { ink } = lookOf(
    rule,
    useDocument(({ formulas }) => formulas),
  );
  const seed = seedOf(shaken.parameters);
  const opening = useMemo(() => walkOn(shaken, rule, seed), [shaken, rule, seed]);
  const preview = usePreview(opening);
  const walk = preview.busy ? null : preview.staging?.solution.walk;
  const family = findFamily(shaken.family);
  const isShaken = sigmaOf(shaken.parameters) !== null;
  const reseed = (): void =>
    shake({ ...shaken, parameters: { ...shaken.parameters, seed: `${(seed % NOISE_SEEDS) + 1}` } });
  return (
    <>
      <div className="headline">
        <h2 data-testid="noise-walk">
          {findRule(rule).title} takes {walk ? counted(walk.pivots, 'pivot') : '…'}
          {walk && ENDINGS[walk.outcome.status]}
        </h2>
        <p>
          {family.title}, {sizeText(family, shaken.dimension)}
          {isShaken ? `, shaken from seed ${seed}.` : '. Move the slider to shake its rows.'}
        </p>
      </div>
      <WalkOrBits preview={preview} ink={ink} />
      <div className="noise-bar">
        <NoiseSlider choice={shaken} onChange={shake} />
        <button type="button" className="button" disabled={!isShaken} onClick={reseed}>
          <Dices aria-hidden /> Shake again
        </button>
        <button type="button" className="button" onClick={() => openWalk(opening)}>
          Step through it
        </button>
      </div>
    </>
  );
}
