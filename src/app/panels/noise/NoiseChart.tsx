import { type ReactElement, useRef } from 'react';
import type { NoisePoint } from '../../../analysis/growth/noise.ts';
import { NOISE_SEEDS, SIGMAS } from '../../../analysis/growth/sigmas.ts';
import { powerOfTen, sigmaText } from '../../../explain/family.ts';
import { medianText, noiseCaveat, noiseCsv, noiseSentence } from '../../../explain/growth.ts';
import type { Look } from '../../../figure/markers.ts';
import { sigmaOf } from '../../../problem/families/choice.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { LineChart } from '../../parts/charts/LineChart.tsx';
import { SaveButtons } from '../../parts/charts/SaveButtons.tsx';
import type { ChartPoint, Series } from '../../parts/charts/series.ts';
import { exponentOf } from '../../parts/families/NoiseSlider.tsx';
import { RunBar } from '../../parts/preview/RunBar.tsx';
import { change, currentDocument, useDocument } from '../../state/history.ts';
import { type Noise, useNoise } from './use-noise.ts';

function slideTo(noise: string): void {
  const { shaken } = currentDocument().growth;
  change({ growth: { shaken: { ...shaken, parameters: { ...shaken.parameters, noise } } } });
}

const chartPoint = (point: NoisePoint): ChartPoint => ({
  x: exponentOf(point.sigma),
  y: point.median,
  spread: [point.min, point.max],
  label: `σ = ${sigmaText(point.sigma)}, median pivots: ${medianText(point)}. Shake by this much`,
  open: () => slideTo(point.sigma),
});

function seriesOf({ plain, points }: Noise, look: Look): Series[] {
  const level = plain ? SIGMAS.map((sigma) => ({ x: exponentOf(sigma), y: plain.median })) : [];
  return [
    { title: 'without noise', ink: 'muted', reference: true, points: level },
    { title: `median of ${NOISE_SEEDS} seeds`, ...look, points: points.map(chartPoint) },
  ];
}

export function NoiseChart(): ReactElement {
  const noise = useNoise();
  const { run, plain, points, failure } = noise;
  const look = lookOf(
    useDocument(({ growth }) => growth.shakenRule),
    useDocument(({ formulas }) => formulas),
  );
  const sigma = useDocument(({ growth }) => sigmaOf(growth.shaken.parameters));
  const chart = useRef<SVGSVGElement>(null);
  const most = points.at(-1);
  return (
    <div className="stack noise-chart">
      <h2 data-testid="noise-sentence">{plain && most ? noiseSentence(plain, most) : 'Pivots against σ'}</h2>
      {failure && (
        <p className="callout bad" role="alert">
          {failure.message}
        </p>
      )}
      {plain && (
        <LineChart
          ref={chart}
          series={seriesOf(noise, look)}
          xTitle="noise σ (log scale)"
          yTitle="pivots (log scale)"
          xText={powerOfTen}
          log
          names="key"
          cursor={sigma === null ? undefined : Math.max(exponentOf(sigma), exponentOf(SIGMAS[0]))}
        />
      )}
      <p className="hint">
        The band runs from the fewest pivots to the most. Click a point to shake by that much. {noiseCaveat(points)}
      </p>
      <RunBar run={run}>
        <SaveButtons name="noise" chart={chart} csv={() => noiseCsv([plain ?? [], ...points].flat())} />
      </RunBar>
    </div>
  );
}
