import type { ReactElement } from 'react';
import { FORMULA_PREFIX } from '../../../simplex/rules/formula/formula-rule.ts';
import { findRule, RULES } from '../../../simplex/rules/list.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { Select } from '../controls/Choice.tsx';
import { FIRST_FORMULA, FormulaField } from './FormulaField.tsx';
import { RuleMarker } from './RuleMarker.tsx';

interface Props {
  readonly rule: string;
  /** The user's own rules. */
  readonly formulas: readonly string[];
  readonly onChange: (rule: string) => void;
}

/** One rule: a listed one, or a formula. */
export function RuleMenu({ rule, formulas, onChange }: Props): ReactElement {
  const own = rule.startsWith(FORMULA_PREFIX);
  const last = own ? rule : FORMULA_PREFIX + FIRST_FORMULA;
  // The last entry stands for the formula on show, and the others are offered by name.
  const others = formulas.filter((formula) => formula !== last).map(findRule);
  const options = [...RULES, ...others, { name: last, title: 'Your own formula…' }];
  return (
    <>
      <Select
        label="Pivot rule"
        mark={<RuleMarker look={lookOf(rule, formulas)} />}
        options={options}
        value={rule}
        onChange={onChange}
      />
      {own && <FormulaField key={rule} initial={rule.slice(FORMULA_PREFIX.length)} action="Use" onSubmit={onChange} />}
    </>
  );
}
