import type { ReactElement, RefObject } from 'react';
import { useMemo } from 'react';
import { DEFAULT_SEEDS } from '../../../analysis/compare.ts';
import { referenceOf } from '../../../analysis/growth/reference.ts';
import type { GrowthPoint } from '../../../analysis/growth.ts';
import { lessonOf, sigmaText } from '../../../explain/family.ts';
import { growthCsv } from '../../../explain/reports/csv.ts';
import { sigmaOf, trappedRule } from '../../../problem/families/choice.ts';
import { findFamily } from '../../../problem/families/list.ts';
import { findRule } from '../../../simplex/rules/list.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { LineChart } from '../../parts/charts/LineChart.tsx';
import { SaveButtons } from '../../parts/charts/SaveButtons.tsx';
import { IntegerField } from '../../parts/controls/IntegerField.tsx';
import { FamilyFields } from '../../parts/families/FamilyFields.tsx';
import { NoiseSlider } from '../../parts/families/NoiseSlider.tsx';
import { axesOf, referenceSeries } from '../../parts/families/size-axis.ts';
import { RunBar } from '../../parts/preview/RunBar.tsx';
import { RuleMarker } from '../../parts/rules/RuleMarker.tsx';
import { RulePicker } from '../../parts/rules/RulePicker.tsx';
import type { FamilyChoice } from '../../state/document/family.ts';
import { FIRST_SIZE } from '../../state/document/growth.ts';
import { MOST_PIVOTS } from '../../state/document/settings.ts';
import { plottedSize, walkOn, withRule } from '../../state/family-member.ts';
import { change, currentDocument, useDocument } from '../../state/history.ts';
import { openWalk } from '../../state/preview.ts';
import { useFold, withFormulas } from '../../state/work.ts';
import type { MeasuredPoint } from './growth-series.ts';
import { growthSeries, isMeasured, pivotsText } from './growth-series.ts';
import { type GrowthRun, useLargestSize } from './use-growth.ts';
import './growth.css';

const MOST_SIZES = 100;

const openPoint = ({ dimension, rule, seed }: MeasuredPoint): void =>
  openWalk(walkOn({ ...currentDocument().family, dimension }, rule, seed));

function plot(choice: FamilyChoice): void {
  const { family: old, growth } = currentDocument();
  const [before, family] = [findFamily(old.family), findFamily(choice.family)];
  const rule = trappedRule(family, choice.parameters);
  const isNew = family !== before || rule !== trappedRule(before, old.parameters);
  const to = family.size === before.size ? growth.to : plottedSize(choice);
  change({ family: choice, growth: { ...withRule(isNew ? rule : null).growth, to } }, 'typing');
}

export function GrowthSettings(): ReactElement {
  const family = useDocument((document) => document.family);
  const formulas = useDocument((document) => document.formulas);
  const { rules, maxPivots } = useDocument(({ growth }) => growth);
  return (
    <>
      <FamilyFields choice={family} onChange={plot} />
      <NoiseSlider choice={family} onChange={plot} />
      <IntegerField
        label="Up to n ="
        value={useLargestSize()}
        min={FIRST_SIZE + 1}
        max={Math.min(MOST_SIZES, findFamily(family.family).maxDimension)}
        onChange={(value) => change({ growth: { to: value } }, 'typing')}
      />
      <IntegerField
        label="Pivot limit"
        value={maxPivots}
        min={1}
        max={MOST_PIVOTS}
        onChange={(value) => change({ growth: { maxPivots: value } }, 'typing')}
      />
      <RulePicker
        chosen={rules}
        formulas={formulas}
        fold={useFold('formula')}
        onChange={(chosen) => change({ growth: { rules: chosen }, formulas: withFormulas(chosen) })}
      />
    </>
  );
}

interface Props {
  readonly run: GrowthRun;
  readonly chart: RefObject<SVGSVGElement | null>;
}

export function GrowthChart({ run, chart }: Props): ReactElement {
  const { family: name, parameters } = useDocument((document) => document.family);
  const formulas = useDocument((document) => document.formulas);
  const rules = useDocument(({ growth }) => growth.rules);
  const to = useLargestSize();
  const family = findFamily(name);
  const series = useMemo(
    () => [referenceSeries(family, to), ...growthSeries(run.points, rules, formulas, openPoint)],
    [family, to, run.points, rules, formulas],
  );
  const [trapped, sigma] = [trappedRule(family, parameters), sigmaOf(parameters)];
  return (
    <div className="growth">
      <h2>
        {family.title}
        {sigma && `, σ = ${sigmaText(sigma)}`}
      </h2>
      {trapped === null || rules.includes(trapped) ? (
        <p>{lessonOf(family, sigma)}</p>
      ) : (
        <p>
          The rule that this family was made for is not plotted.{' '}
          <button type="button" className="link" onClick={() => change({ growth: withRule(trapped).growth })}>
            Plot {findRule(trapped).title}
          </button>
        </p>
      )}
      <LineChart ref={chart} series={series} {...axesOf(family)} names="ends" />
      <RunBar run={run}>
        <p className="hint" role="status">
          {run.failure?.message ??
            (rules.length
              ? 'A straight rising line is exponential growth. Click a point to watch that walk.'
              : 'Choose the rules to plot.')}
        </p>
      </RunBar>
    </div>
  );
}

export function GrowthResults({ run, chart }: Props): ReactElement {
  const family = findFamily(useDocument((document) => document.family.family));
  const { formula, meaning } = referenceOf(family);
  return (
    <>
      <LastPoints points={run.points} />
      <p className="hint">
        The grey band is {formula}: {meaning}.
      </p>
      <SaveButtons name="growth" chart={chart} csv={() => growthCsv(run.points)} />
    </>
  );
}

/** Each rule at the largest size that it has reached. */
function LastPoints({ points }: { points: readonly GrowthPoint[] }): ReactElement {
  const rules = useDocument(({ growth }) => growth.rules);
  const formulas = useDocument((document) => document.formulas);
  const last = rules.flatMap((rule) => points.findLast((point) => point.rule === rule) ?? []);
  const measured = last.filter(isMeasured);
  return (
    <>
      <table className="data-table" aria-label="Pivots at the largest size">
        <thead>
          <tr>
            <th scope="col">rule</th>
            <th scope="col">n</th>
            <th scope="col">pivots</th>
          </tr>
        </thead>
        <tbody>
          {last.map((point) => (
            <tr key={point.rule}>
              <th scope="row">
                <RuleMarker look={lookOf(point.rule, formulas)} /> {point.title}
              </th>
              <td>{point.dimension}</td>
              <td>{isMeasured(point) ? pivotsText(point) : point.reason}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {measured.some(({ randomized }) => randomized) && (
        <p className="hint">
          A randomized rule shows its mean and standard deviation over {DEFAULT_SEEDS} seeds; its band runs from the
          luckiest to the unluckiest.
        </p>
      )}
      {measured.some(({ status }) => status === 'pivot-limit') && (
        <p className="hint">An arrow marks a run that hit the pivot limit: its true count lies above.</p>
      )}
    </>
  );
}
