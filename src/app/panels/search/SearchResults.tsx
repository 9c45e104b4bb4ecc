import type { ReactElement } from 'react';
import { ceilingOf } from '../../../analysis/search/candidate.ts';
import { counted } from '../../../explain/phrase.ts';
import { ceilingSentence } from '../../../explain/search.ts';
import type { Look } from '../../../figure/markers.ts';
import { lookOf } from '../../../staging/rule-look.ts';
import { LineChart } from '../../parts/charts/LineChart.tsx';
import type { ChartPoint, Series } from '../../parts/charts/series.ts';
import { Scroller } from '../../parts/controls/Scroller.tsx';
import type { Found } from '../../state/document/search.ts';
import { useDocument } from '../../state/history.ts';
import { openWalk } from '../../state/preview.ts';
import { openingOf, type Search } from './use-search.ts';

/** A ceiling further above the record than this would flatten the chart. */
const CEILING_CHARTED = 4;

const triesText = (exponent: number): string => (10 ** exponent).toLocaleString('en', { notation: 'compact' });

export function SearchResults({ search: { request, running, best } }: { search: Search }): ReactElement {
  const formulas = useDocument((document) => document.formulas);
  const isFound = useDocument(({ search }) => search.found !== null);
  const isInEditor = useDocument(({ text, settings }) => text === best?.text && settings.rule === request.rule);
  const ceiling = ceilingOf(request);
  const look = lookOf(request.rule, formulas);
  const passing = running || undefined;
  return (
    <>
      <dl className="score" data-passing={passing}>
        <div>
          <dt>{isFound || running ? 'best so far' : 'at the start'}</dt>
          <dd data-testid="best" style={{ color: `var(--${look.ink})` }}>
            {best?.pivots.toLocaleString('en') ?? '–'}
          </dd>
        </div>
        <div>
          <dt>the most this size allows</dt>
          <dd data-testid="ceiling">{ceiling.toLocaleString('en')}</dd>
        </div>
      </dl>
      <div className="score-meter" aria-hidden data-passing={passing}>
        <div style={{ width: `${(100 * (best?.pivots ?? 0)) / ceiling}%`, background: `var(--${look.ink})` }} />
      </div>
      <p className="hint" data-passing={passing}>
        {ceilingSentence(request, ceiling)}{' '}
        {best?.pivots === ceiling
          ? `The record visits them all${running ? ', and now its numbers are made smaller' : ''}.`
          : 'There need not be one on which this rule visits them all.'}
      </p>
      {best && (
        <div className="stack search-record" data-passing={passing}>
          <LineChart
            series={recordSeries(best, ceiling, look)}
            xTitle="tries (log scale)"
            yTitle="pivots"
            xText={triesText}
          />
          <h3>
            {best.tries ? `The record after ${counted(best.tries, 'try', 'tries')}` : 'The problem to start from'}
          </h3>
          {isFound && !running && (
            <div className="cluster">
              <button
                type="button"
                className="button primary"
                onClick={() => openWalk({ ...openingOf(request, best), step: 0 })}
              >
                Step through it
              </button>
              {isInEditor && (
                <p className="hint" role="status">
                  It is in the editor, under this rule.
                </p>
              )}
            </div>
          )}
          <Scroller label="The problem’s text">
            <pre>{best.text.trimEnd()}</pre>
          </Scroller>
        </div>
      )}
    </>
  );
}

function recordSeries({ records, tries, pivots }: Found, ceiling: number, look: Look): Series[] {
  const at = (count: number): number => Math.log10(Math.max(1, count));
  const level = (y: number): ChartPoint[] => [0, Math.max(2, Math.ceil(at(tries)))].map((x) => ({ x, y }));
  // Of the records that share an x, the last.
  const points = new Map([...records, { tries, pivots }].map((record) => [at(record.tries), record.pivots]));
  const top = ceiling <= CEILING_CHARTED * pivots || ceiling < 50 ? [ceiling] : [];
  return [
    ...top.map((y): Series => ({ title: 'the most', ink: 'muted', reference: true, points: level(y) })),
    { title: 'record', ...look, points: [...points].map(([x, y]) => ({ x, y })) },
  ];
}
