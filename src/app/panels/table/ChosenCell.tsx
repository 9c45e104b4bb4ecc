import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import type { Cell } from '../../../analysis/growth/cell.ts';
import { sizeText } from '../../../explain/family.ts';
import { cellSentence, countText } from '../../../explain/growth.ts';
import { counted } from '../../../explain/phrase.ts';
import { trappedRule } from '../../../problem/families/choice.ts';
import { findFamily } from '../../../problem/families/list.ts';
import { DEFAULT_OPTIONS } from '../../../simplex/options.ts';
import { findRule } from '../../../simplex/rules/list.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { LineChart } from '../../parts/charts/LineChart.tsx';
import type { Series } from '../../parts/charts/series.ts';
import { axesOf, referenceSeries } from '../../parts/families/size-axis.ts';
import { WalkOrBits } from '../../parts/preview/WalkOrBits.tsx';
import { RuleMarker } from '../../parts/rules/RuleMarker.tsx';
import { plottedSize, walkOn, withRule } from '../../state/family-member.ts';
import { adjust, change, currentDocument, useDocument } from '../../state/history.ts';
import { openWalk, usePreview } from '../../state/preview.ts';
import { columnOf, type Table } from './use-table.ts';

const showSize = (dimension: number): void =>
  adjust({ growth: { cell: { ...currentDocument().growth.cell, dimension } } });

function seriesOf({ rule, family, counts }: Cell, formulas: readonly string[]): Series[] {
  const { title } = findRule(rule);
  const points = counts.map(({ size, pivots }) => ({
    x: size,
    y: pivots,
    label: `${title}, n = ${size}, pivots: ${countText(pivots)}. Show this walk`,
    open: (): void => showSize(size),
  }));
  return [referenceSeries(findFamily(family), counts.length), { title, ...lookOf(rule, formulas), points }];
}

function plotWithOthers(): void {
  const { cell: family, cellRule } = currentDocument().growth;
  change({ family, growth: { ...withRule(cellRule).growth, view: 'plot', to: plottedSize(family) } });
}

/** The chosen cell's plot, and its walk at one size. */
export function ChosenCell({ table: { cellAt, formulas } }: { table: Table }): ReactElement {
  const choice = useDocument(({ growth }) => growth.cell);
  const rule = useDocument(({ growth }) => growth.cellRule);
  const [family, column, look] = [findFamily(choice.family), columnOf(choice), lookOf(rule, formulas)];
  const measured = cellAt(rule, column);
  const cell = measured?.ok ? measured.value : null;
  const series = useMemo(() => (cell ? seriesOf(cell, formulas) : []), [cell, formulas]);
  const opening = useMemo(() => walkOn(choice, rule, DEFAULT_OPTIONS.seed), [choice, rule]);
  const preview = usePreview(opening);
  const walk = preview.busy ? null : preview.staging?.solution.walk;

  // On a phone this lies under the table, out of sight of the finger that chose the cell.
  const sentence = useRef<HTMLParagraphElement>(null);
  const first = useRef(opening);
  useEffect(() => {
    if (opening !== first.current) sentence.current?.scrollIntoView({ block: 'nearest' });
  }, [opening]);

  return (
    <section className="chosen-cell" aria-label="The chosen cell">
      <div className="cell-words">
        <h2>
          <RuleMarker look={look} /> {findRule(rule).title} <span className="aside">on</span> {column.title}
        </h2>
        <p ref={sentence} className="fact" data-testid="cell-sentence">
          {measured ? (measured.ok ? cellSentence(measured.value) : measured.failure.message) : 'Not measured yet.'}
        </p>
        {rule === trappedRule(family, choice.parameters) && <p className="hint">{family.lesson}</p>}
      </div>
      <div className="cell-plot">
        {cell && <LineChart series={series} {...axesOf(family)} names="key" cursor={choice.dimension} />}
      </div>
      <div className="cell-walk">
        <h3 data-testid="cell-walk">
          The walk at {sizeText(family, choice.dimension)}
          {walk && `: ${counted(walk.pivots, 'pivot')}`}
          {findRule(rule).randomized && `, with seed ${DEFAULT_OPTIONS.seed}`}
        </h3>
        <WalkOrBits preview={preview} ink={look.ink} />
      </div>
      <div className="cluster">
        <button type="button" className="button primary" onClick={() => openWalk(opening)}>
          Step through it
        </button>
        <button type="button" className="button" onClick={plotWithOthers}>
          Plot with other rules
        </button>
      </div>
    </section>
  );
}
