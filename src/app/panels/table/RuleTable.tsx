import { Download, X } from 'lucide-react';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { FAMILY_COLUMNS } from '../../../analysis/growth/columns.ts';
import { tableCsv } from '../../../explain/growth.ts';
import { findFamily } from '../../../problem/families/list.ts';
import { findRule } from '../../../simplex/rules/list.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { download } from '../../parts/controls/download.ts';
import { Scroller } from '../../parts/controls/Scroller.tsx';
import { RunBar } from '../../parts/preview/RunBar.tsx';
import { FIRST_FORMULA, FormulaField } from '../../parts/rules/FormulaField.tsx';
import { RuleMarker } from '../../parts/rules/RuleMarker.tsx';
import { change, useDocument } from '../../state/history.ts';
import { useFold, withFormulas } from '../../state/work.ts';
import { removeFormula } from './remove-formula.ts';
import { TableCell } from './TableCell.tsx';
import { columnOf, type Table } from './use-table.ts';
import './table.css';

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
};

/** The table is one stop of the Tab key, and the arrows move within it. */
function moveFocus(event: KeyboardEvent<HTMLTableElement>): void {
  const cells = [...event.currentTarget.querySelectorAll<HTMLElement>('.table-cell')];
  const at = cells.indexOf(event.target as HTMLElement);
  if (!(event.key in ARROWS) || at < 0) return;
  event.preventDefault();
  const [down, across] = ARROWS[event.key];
  const column = (at % FAMILY_COLUMNS.length) + across;
  if (column >= 0 && column < FAMILY_COLUMNS.length) cells[at + down * FAMILY_COLUMNS.length + across]?.focus();
}

function save({ deterministic, random, formulas, cellAt }: Table): void {
  const entries = [...deterministic, ...random, ...formulas].flatMap((rule) =>
    FAMILY_COLUMNS.flatMap((column) => {
      const measured = cellAt(rule, column);
      return measured?.ok ? [{ column, cell: measured.value }] : [];
    }),
  );
  download('rules-against-families.csv', tableCsv(entries), 'text/csv');
}

export function RuleTable({ table }: { table: Table }): ReactElement {
  const { run, deterministic, random, formulas } = table;
  const chosen = useDocument(({ growth }) => `${growth.cellRule} ${growth.cell.family}`);
  const { open, onToggle } = useFold('table formula');
  return (
    <div className="rule-table">
      <header>
        <h2>
          Measured: each of the {deterministic.length} deterministic rules has an exponential family.{' '}
          <span className="aside">The two random rules have none here.</span>
        </h2>
        <p className="hint">
          Each cell gives the growth from one size to the next, and the pivots at the largest size that was run. At
          small sizes a power of n can have the larger factor, but only an exponential keeps it up. Click a cell for its
          plot and its walk.
        </p>
      </header>
      <Scroller label="The table" reveal='[aria-pressed="true"]' revealKey={chosen}>
        <table aria-label="Rules against families" aria-busy={run.state === 'running'} onKeyDown={moveFocus}>
          <thead>
            <tr>
              <td />
              {FAMILY_COLUMNS.map(({ family, title, parameters }) => (
                <th key={title} scope="col" title={findFamily(family).lesson}>
                  {findFamily(family).title}
                  {Object.entries(parameters).map((entry) => (
                    <small key={entry[0]} className="family-variant">
                      {' '}
                      {entry.join(' ')}
                    </small>
                  ))}
                </th>
              ))}
            </tr>
          </thead>
          <Rows table={table} rules={deterministic} />
          <Rows table={table} rules={random}>
            Random rules <span className="aside">(means over seeds): no exponential family here</span>
          </Rows>
          {formulas.length > 0 && (
            <Rows table={table} rules={formulas}>
              Your own rules
            </Rows>
          )}
        </table>
      </Scroller>
      {open && (
        <FormulaField
          initial={FIRST_FORMULA}
          action="Add"
          onSubmit={(rule) => change({ formulas: withFormulas([rule]), growth: { cellRule: rule } })}
        />
      )}
      <footer>
        <ul className="hint" aria-label="Key">
          <li data-verdict="exponential">exponential</li>
          <li data-verdict="unclear">unclear</li>
          <li data-verdict="slow">like a power of n, at most n³</li>
        </ul>
        <RunBar run={run}>
          <button type="button" className="button" onClick={() => save(table)}>
            <Download aria-hidden /> Table as CSV
          </button>
        </RunBar>
        <button type="button" className="button" aria-expanded={open} onClick={onToggle}>
          A rule of your own
        </button>
      </footer>
    </div>
  );
}

interface RowsProps {
  readonly table: Table;
  readonly rules: readonly string[];
  /** The group's heading. */
  readonly children?: ReactNode;
}

function Rows({ table: { cellAt, formulas }, rules, children }: RowsProps): ReactElement {
  const chosenRule = useDocument(({ growth }) => growth.cellRule);
  const chosenColumn = useDocument(({ growth }) => columnOf(growth.cell));
  return (
    <tbody>
      {children && (
        <tr className="group">
          <th scope="rowgroup" colSpan={FAMILY_COLUMNS.length + 1}>
            <div>{children}</div>
          </th>
        </tr>
      )}
      {rules.map(findRule).map(({ name, title, description }) => (
        <tr key={name}>
          <th scope="row" title={description}>
            <div>
              <RuleMarker look={lookOf(name, formulas)} />
              <span className="rule-name">{title}</span>
              {formulas.includes(name) && (
                <button
                  type="button"
                  className="remove-rule"
                  aria-label={`Remove ${title}`}
                  title="Remove this rule"
                  onClick={() => removeFormula(name)}
                >
                  <X aria-hidden />
                </button>
              )}
            </div>
          </th>
          {FAMILY_COLUMNS.map((column) => (
            <TableCell
              key={column.title}
              rule={name}
              column={column}
              measured={cellAt(name, column)}
              chosen={name === chosenRule && column === chosenColumn}
            />
          ))}
        </tr>
      ))}
    </tbody>
  );
}
