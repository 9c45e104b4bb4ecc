import { type CSSProperties, lazy, type ReactElement, type ReactNode, useState } from 'react';
import { Boundary } from '../parts/controls/Boundary.tsx';
import { Segments } from '../parts/controls/Choice.tsx';
import { Highlights } from '../parts/typeset/highlight.tsx';
import { Decimals } from '../parts/typeset/Num.tsx';
import { adjust, useDocument } from '../state/history.ts';
import { usePage } from '../state/page.ts';
import type { Solution } from '../state/solution.ts';
import { useDerived } from '../state/solution.ts';
import { useStale } from '../state/stale.ts';
import { useWidths } from '../state/widths.ts';
import { Divider } from './Divider.tsx';
import './columns.css';
import './narrow.css';

const Statement = lazy(() => import('../panels/statement/Statement.tsx'));

interface Props {
  /** What the picture and the results show, on a tab that has a problem. */
  readonly solution?: Solution | null;
  readonly input: ReactNode;
  readonly picture: ReactNode;
  readonly results: ReactNode;
  readonly inputLabel?: string;
  readonly resultsLabel?: string;
}

/**
 * The layout of every tab. An embedded page keeps the picture alone, and a presentation states the problem over the
 * picture in place of the input. A phone shows one side column at a time, but both stay mounted, since they draw into the picture.
 */
export function Columns({
  solution,
  input,
  picture,
  results,
  inputLabel = 'Problem',
  resultsLabel = 'Results',
}: Props): ReactElement {
  const layout = usePage(({ embedded, presenting }) => (embedded ? 'embedded' : presenting ? 'presenting' : 'full'));
  const pane = useDocument(({ view }) => view.pane);
  const stale = useStale(solution ?? null);
  const unread = useDerived(({ textFailure }) => (stale || solution === null) && textFailure !== null);
  // The floating-point engine's fractions would only look exact.
  const decimals = useDocument(({ algebra }) => algebra.decimals) || solution?.walk?.options.engine === 'revised';
  const [left, setLeft] = useState<HTMLElement | null>(null);
  const [right, setRight] = useState<HTMLElement | null>(null);
  const widths = Object.entries(useWidths()).flatMap(([column, width]) =>
    width === undefined ? [] : [[`--${column}-width`, `${width}vw`]],
  );
  return (
    <Decimals value={decimals}>
      <Highlights>
        <main
          className="columns"
          style={Object.fromEntries(widths) as CSSProperties}
          data-layout={layout}
          data-pane={pane}
          data-stale={stale || undefined}
        >
          {layout === 'full' && (
            <section ref={setLeft} className="side input" aria-label={inputLabel}>
              <Boundary subject={solution}>{input}</Boundary>
            </section>
          )}
          {left && <Divider column="input" label={inputLabel} side={left} />}
          <div className="picture">
            {layout === 'presenting' && solution && (
              <Boundary subject={solution}>
                <Statement solution={solution} />
              </Boundary>
            )}
            <Boundary subject={solution}>{picture}</Boundary>
          </div>
          {right && <Divider column={layout === 'full' ? 'results' : 'presented'} label={resultsLabel} side={right} />}
          {layout !== 'embedded' && (
            <section ref={setRight} className="side results" aria-label={resultsLabel}>
              {unread && (
                <p className="callout" data-testid="stale">
                  {solution
                    ? 'Out of date: this belongs to the last text that could be read.'
                    : 'The problem’s text can’t be read yet.'}
                  <button type="button" className="link to-error" onClick={() => adjust({ view: { pane: 'input' } })}>
                    Show the error
                  </button>
                </p>
              )}
              <div className="derived" inert={unread}>
                <Boundary subject={solution}>{results}</Boundary>
              </div>
            </section>
          )}
          {layout === 'full' && (
            <div className="panes">
              <Segments
                label="Show"
                options={[
                  { name: 'input', title: inputLabel },
                  { name: 'picture', title: 'Picture' },
                  { name: 'results', title: resultsLabel },
                ]}
                value={pane}
                onChange={(name) => adjust({ view: { pane: name } })}
              />
            </div>
          )}
        </main>
      </Highlights>
    </Decimals>
  );
}
