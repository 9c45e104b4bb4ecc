import { isSettled, type Measured } from '../../../analysis/compare.ts';
import type { GrowthPoint } from '../../../analysis/growth.ts';
import { spreadText } from '../../../explain/spread.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import type { ChartPoint, Series } from '../../parts/charts/series.ts';

export type MeasuredPoint = Measured & { readonly dimension: number };

export const isMeasured = (point: GrowthPoint): point is GrowthPoint & Measured => point.status !== 'unavailable';

export function pivotsText({ status, pivots }: Measured): string {
  if (isSettled(status)) return spreadText(pivots);
  return status === 'cycling' ? 'cycles' : `over ${pivots.max.toLocaleString('en')}`;
}

/** A line for each rule. A run that did not end is a lower bound, never a point of its line. */
export function growthSeries(
  points: readonly GrowthPoint[],
  rules: readonly string[],
  formulas: readonly string[],
  open: (point: MeasuredPoint) => void,
): Series[] {
  const measured = points.filter(isMeasured);
  const chartPoint = (point: MeasuredPoint): ChartPoint => {
    const { dimension, pivots, randomized, status, title } = point;
    const settled = isSettled(status);
    return {
      x: dimension,
      y: settled ? pivots.mean : pivots.max,
      spread: settled && randomized ? [pivots.min, pivots.max] : undefined,
      atLeast: !settled,
      label: `${title}, n = ${dimension}, pivots: ${pivotsText(point)}. Open this walk`,
      open: () => open(point),
    };
  };
  return rules.flatMap((rule) => {
    const own = measured.filter((point) => point.rule === rule);
    return own.length ? [{ title: own[0].title, ...lookOf(rule, formulas), points: own.map(chartPoint) }] : [];
  });
}
