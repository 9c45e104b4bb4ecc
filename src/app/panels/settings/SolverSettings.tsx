import type { ReactElement } from 'react';
import type { Method, PhaseOne, Profile } from '../../../simplex/options.ts';
import { TIES } from '../../../simplex/ties/list.ts';
import { Checkbox } from '../../parts/controls/Checkbox.tsx';
import { type Option, Select } from '../../parts/controls/Choice.tsx';
import { IntegerField } from '../../parts/controls/IntegerField.tsx';
import type { Settings } from '../../state/document/settings.ts';
import { MOST_PIVOTS } from '../../state/document/settings.ts';
import { useDocument } from '../../state/history.ts';
import { useDerived } from '../../state/solution.ts';
import { changeSettings } from '../../state/work.ts';

const METHODS: readonly Option<Method>[] = [
  { name: 'primal', title: 'Primal simplex' },
  { name: 'dual', title: 'Dual simplex', description: 'Walks outside the region; the rule chooses the leaving row.' },
  { name: 'bounded', title: 'Bounded simplex', description: 'Keeps bounds out of the tableau and in the ratio test.' },
];

const ENGINES: readonly Option<Settings['engine']>[] = [
  { name: 'auto', title: 'By size' },
  { name: 'exact', title: 'Exact', description: 'Fractions throughout; slow on large problems.' },
  { name: 'revised', title: 'Revised', description: 'Floating-point with a sparse LU factorization, as in solvers.' },
];

const PROFILES: readonly Option<Profile | 'auto'>[] = [
  { name: 'auto', title: 'By size' },
  { name: 'textbook', title: 'Textbook', description: 'Pivots on the problem as written, as on paper.' },
  {
    name: 'solver',
    title: 'Solver',
    description: 'Scales the problem, picks a better first basis, takes long steps and perturbs.',
  },
];

const STARTS: readonly Option<PhaseOne>[] = [
  { name: 'two-phase', title: 'Two phases' },
  { name: 'big-m', title: 'Big-M', description: 'One objective, in which each artificial variable costs M.' },
  { name: 'auxiliary', title: 'One auxiliary variable', description: 'Chvátal’s x₀ relaxes every inequality at once.' },
];

export default function SolverSettings(): ReactElement {
  const revised = useDerived(({ solution }) => solution?.walk?.options.engine === 'revised');
  const { profile, phaseOne, unitColumns, ties, method, engine, presolve, seed, maxPivots } = useDocument(
    ({ settings }) => settings,
  );
  return (
    <>
      <Select label="Method" options={METHODS} value={method} onChange={(name) => changeSettings({ method: name })} />
      {method !== 'dual' && !revised && (
        <Select
          label="Start"
          options={STARTS}
          value={phaseOne ?? 'two-phase'}
          onChange={(name) => changeSettings({ phaseOne: name })}
        />
      )}
      <Select label="Ties" options={TIES} value={ties} onChange={(name) => changeSettings({ ties: name })} />
      <Select label="Engine" options={ENGINES} value={engine} onChange={(name) => changeSettings({ engine: name })} />
      {revised && (
        <Select
          label="Profile"
          options={PROFILES}
          value={profile ?? 'auto'}
          onChange={(name) => changeSettings({ profile: name === 'auto' ? undefined : name })}
        />
      )}
      <IntegerField
        label="Seed"
        value={seed}
        min={0}
        max={2 ** 31 - 1}
        onChange={(value) => changeSettings({ seed: value }, 'typing')}
      />
      <IntegerField
        label="Pivot limit"
        value={maxPivots}
        min={0}
        max={MOST_PIVOTS}
        onChange={(value) => changeSettings({ maxPivots: value }, 'typing')}
      />
      <Checkbox checked={unitColumns === true} onChange={(checked) => changeSettings({ unitColumns: checked })}>
        Start with unit columns in the basis
      </Checkbox>
      <Checkbox checked={presolve} onChange={(checked) => changeSettings({ presolve: checked })}>
        Presolve
      </Checkbox>
    </>
  );
}
