import type { ReactElement, ReactNode } from 'react';
import { signOf } from '../../../explain/tableau/amount.ts';
import type { Table, TableColumn, TableRow } from '../../../explain/tableau/table.ts';
import { Num } from '../typeset/Num.tsx';
import { Words } from '../typeset/Words.tsx';
import type { Dress } from './dress.ts';

// The cells that tableaus and dictionaries share.

export interface TableProps {
  readonly table: Table;
  readonly dress: Dress;
}

/** The classes of a cell in the pivot's row, its column, or both. */
export function pivotMarks({ pivot }: Table, row: number | null, column: number | null): string {
  const inRow = row !== null && row === pivot?.leaving;
  const inColumn = column !== null && column === pivot?.entering;
  return inRow && inColumn ? 'pivot-element' : inRow ? 'pivot-row' : inColumn ? 'pivot-column' : '';
}

export const rowClass = ({ variable }: TableRow): string => (variable === null ? 'cost' : 'basic');

export const hasRowRatios = ({ pivot }: Table): boolean => pivot !== null && pivot.kind !== 'dual';

export function Label({
  table,
  dress,
  row,
  span,
  children,
}: TableProps & { row: TableRow; span?: number; children?: ReactNode }): ReactElement {
  const words = <Words phrase={row.label} />;
  return (
    <th scope="row" colSpan={span} className={`label ${pivotMarks(table, row.variable, null)}`}>
      {dress.tag && <span className="tag">{dress.tag(row)}</span>}
      {row.variable !== null && dress.head ? dress.head(row.variable, words) : words}
      {children}
    </th>
  );
}

interface EntryProps extends TableProps {
  readonly row: TableRow;
  /** The place among the table's columns; null for the value. */
  readonly place: number | null;
  readonly children: ReactNode;
}

export function EntryCell({ table, dress, row, place, children }: EntryProps): ReactElement {
  const column: TableColumn | null = place === null ? null : table.columns[place];
  const content = dress.entry ? dress.entry(row, column, children) : children;
  return (
    <td
      className={`${column ? '' : 'value'} ${pivotMarks(table, row.variable, column?.variable ?? null)}`}
      data-faint={(place !== null && (signOf(row.cells[place]) === 0 || column?.barred !== null)) || undefined}
    >
      {content !== null && <span className="entry">{content}</span>}
    </td>
  );
}

/** A variable's cell in the ratio test. */
export function Ratio({ table: { pivot }, variable }: { table: Table; variable: number | null }): ReactElement {
  const ratio = pivot?.ratios.find((candidate) => candidate.variable === variable)?.ratio;
  const wins = variable === (pivot?.kind === 'dual' ? pivot.entering : pivot?.leaving);
  return (
    <td className={wins ? 'ratio winner' : 'ratio'}>{ratio ? <Num value={ratio} /> : variable !== null && '–'}</td>
  );
}

/** The dual ratio test, under the columns. */
export function DualRatios({ table, span }: { table: Table; span: number }): ReactNode {
  return (
    table.pivot?.kind === 'dual' && (
      <tr className="ratios">
        <th scope="row" className="label caption" colSpan={span}>
          ratio
        </th>
        {table.columns.map(({ variable }) => (
          <Ratio key={variable} table={table} variable={variable} />
        ))}
        {(table.form === 'full' || table.form === 'short') && <td className="value" />}
      </tr>
    )
  );
}
