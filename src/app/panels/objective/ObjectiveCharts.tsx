import { type ReactElement, useMemo, useRef } from 'react';
import type { Ink } from '../../../figure/figure.ts';
import type { TrailPoint } from '../../../simplex/step.ts';
import { LineChart } from '../../parts/charts/LineChart.tsx';
import { SaveButtons } from '../../parts/charts/SaveButtons.tsx';
import type { PanelProps } from '../../state/solution.ts';
import { useShownIndex } from '../../state/steps.ts';
import './objective.css';

/** The objective against the pivots, and the infeasibility if there ever is any. */
export default function ObjectiveCharts({ solution: { trail, walk } }: PanelProps): ReactElement {
  const cursor = useShownIndex(walk);
  const infeasible = trail.some(({ infeasibility }) => infeasibility > 0);
  return (
    <>
      <TrailChart trail={trail} measure="objective" ink="objective" cursor={cursor} />
      {infeasible && <TrailChart trail={trail} measure="infeasibility" ink="bad" cursor={cursor} />}
    </>
  );
}

function TrailChart({
  trail,
  measure,
  ink,
  cursor,
}: {
  trail: readonly TrailPoint[];
  measure: 'objective' | 'infeasibility';
  ink: Ink;
  cursor: number;
}): ReactElement {
  const series = useMemo(
    () => [{ title: measure, ink, points: trail.map((point) => ({ x: point.step, y: point[measure] })) }],
    [trail, measure, ink],
  );
  const chart = useRef<SVGSVGElement>(null);
  return (
    <div className="trail-chart">
      <LineChart ref={chart} series={series} xTitle="pivot" yTitle={measure} cursor={cursor} />
      <SaveButtons name={measure} chart={chart} />
    </div>
  );
}
