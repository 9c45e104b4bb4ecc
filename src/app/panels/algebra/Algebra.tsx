import { lazy, type ReactElement } from 'react';
import type { NotatedWalk } from '../../../explain/notation/names.ts';
import type { AlgebraForm } from '../../../explain/notation/notation.ts';
import { counted, plainText } from '../../../explain/phrase.ts';
import { isDictionary } from '../../../explain/tableau/equations.ts';
import { legendOf } from '../../../explain/tableau/legend.ts';
import { rowName } from '../../../explain/tableau/operations.ts';
import { type Table, tableOf } from '../../../explain/tableau/table.ts';
import type { Step, Tableau } from '../../../simplex/step.ts';
import type { Walk } from '../../../simplex/walk.ts';
import { type Option, Segments } from '../../parts/controls/Choice.tsx';
import { Popover } from '../../parts/controls/Popover.tsx';
import { Scroller } from '../../parts/controls/Scroller.tsx';
import type { Overlay } from '../../parts/stage/overlays.tsx';
import type { Dress } from '../../parts/tableau/dress.ts';
import { TableView } from '../../parts/tableau/TableView.tsx';
import { Words } from '../../parts/typeset/Words.tsx';
import { adjust, useDocument } from '../../state/history.ts';
import { useNotated } from '../../state/notation.ts';
import type { PanelProps } from '../../state/solution.ts';
import { useFold } from '../../state/work.ts';
import { UnitColumns } from './UnitColumns.tsx';
import { useOrigins } from './use-origins.tsx';

const NotationMenu = lazy(() => import('./NotationMenu.tsx'));

const FORMS: readonly Option<AlgebraForm>[] = [
  { name: 'full', title: 'Tableau', description: 'The full tableau, with a column for every variable' },
  { name: 'short', title: 'Short', description: 'The tableau without its unit columns' },
  { name: 'dictionary', title: 'Dictionary', description: 'Each basic variable in terms of the nonbasic ones' },
  { name: 'integer', title: 'Integer', description: 'Whole numbers over a common denominator' },
];

// Laying out cells is most of the cost of a step, so a large tableau shows only the part around its pivot at first.
const NEAR = { rows: 12, columns: 10 };
const WIDE = { rows: 30, columns: 60 };

interface Props extends PanelProps, Pick<Overlay, 'asking'> {
  readonly walk: Walk;
  readonly step: Step;
  readonly tableau: Tableau;
}

/** The step's equations in the chosen notation. */
export function Algebra({ solution, walk, step, tableau, asking }: Props): ReactElement {
  const wide = useDocument(({ algebra }) => algebra.wide) || asking !== undefined;
  const notated = useNotated(walk);
  const isWorking = useFold('working').open;
  const cited = asking?.dress.cited?.size ? asking.dress.cited : undefined;
  const limits = { ...(wide ? WIDE : NEAR), cited };
  const table = tableOf(notated, asking ? { next: asking.pivot } : step, tableau, limits);
  const origins = useOrigins(walk, notated, step, isWorking);
  const tag: Dress['tag'] = ({ id }) => id !== 'zj' && <Words phrase={rowName(notated, id)} />;
  const dress = asking?.dress ?? { entry: origins.entry, ...(isWorking && !isDictionary(table.form) && { tag }) };
  return (
    <div className="algebra stack">
      <Segments
        label="Form of the algebra"
        options={FORMS.filter(({ name }) => walk.options.engine === 'exact' || name !== 'integer')}
        value={table.form}
        onChange={(name) => adjust({ algebra: { form: name } })}
      />
      <Scroller label="Equations" reveal={cited ? '.cited' : '.pivot-element'} revealKey={cited ?? step}>
        <TableView table={table} dress={dress} />
      </Scroller>
      {origins.card}
      <div className="algebra-notes">
        <Popover trigger="As in…" label="As in…" className="link" side="right">
          {() => <NotationMenu />}
        </Popover>
        <Legend walk={notated} table={table} onWiden={wide ? null : () => adjust({ algebra: { wide: true } })} />
      </div>
      {step.index === 0 && <UnitColumns solution={solution} />}
    </div>
  );
}

function Legend({
  walk,
  table,
  onWiden,
}: {
  walk: NotatedWalk;
  table: Table;
  onWiden: (() => void) | null;
}): ReactElement {
  const hidden = [
    table.hiddenRows && counted(table.hiddenRows, 'row'),
    table.hiddenColumns && counted(table.hiddenColumns, 'column'),
  ].filter(Boolean);
  return (
    <ul className="hint" data-testid="legend">
      {legendOf(walk, table).map((note) => (
        <li key={plainText(note)}>
          <Words phrase={note} />
        </li>
      ))}
      {hidden.length > 0 && (
        <li>
          Not shown: {hidden.join(' and ')}.{' '}
          {onWiden && (
            <button type="button" className="link" onClick={onWiden}>
              Show more
            </button>
          )}
        </li>
      )}
    </ul>
  );
}
