import type { ReactElement } from 'react';
import { findRule, RULES } from '../../../simplex/rules/list.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { Fold } from '../controls/Fold.tsx';
import { FIRST_FORMULA, FormulaField } from './FormulaField.tsx';
import { RuleMarker } from './RuleMarker.tsx';
import './rules.css';

/** As many as the document holds. */
const MOST_CHOSEN = 64;

interface Props {
  readonly chosen: readonly string[];
  /** The user's own rules, chosen or not. */
  readonly formulas: readonly string[];
  /** Of the field for another formula. */
  readonly fold: { readonly open: boolean; readonly onToggle: () => void };
  readonly onChange: (rules: string[]) => void;
}

/** Any number of rules, listed ones and formulas alike. */
export function RulePicker({ chosen, formulas, fold, onChange }: Props): ReactElement {
  const offered = [...new Set([...RULES.map(({ name }) => name), ...formulas, ...chosen])];
  const set = (rule: string, on: boolean): void =>
    onChange([...chosen.filter((other) => other !== rule), ...(on ? [rule] : [])].slice(-MOST_CHOSEN));
  return (
    <>
      <fieldset className="rule-picker">
        <legend>Rules</legend>
        <div className="all-or-none">
          <button type="button" className="link" onClick={() => onChange(offered.slice(0, MOST_CHOSEN))}>
            all
          </button>
          <button type="button" className="link" onClick={() => onChange([])}>
            none
          </button>
        </div>
        {offered.map(findRule).map(({ name, title, description }) => (
          <label key={name} title={description}>
            <input
              type="checkbox"
              checked={chosen.includes(name)}
              onChange={({ target }) => set(name, target.checked)}
            />
            <RuleMarker look={lookOf(name, formulas)} />
            {title}
          </label>
        ))}
      </fieldset>
      <Fold title="A rule of your own" {...fold}>
        <FormulaField initial={FIRST_FORMULA} action="Add" onSubmit={(rule) => set(rule, true)} />
      </Fold>
    </>
  );
}
