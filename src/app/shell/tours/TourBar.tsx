import { ArrowLeft, ArrowRight, RotateCcw, X } from 'lucide-react';
import { type CSSProperties, type ReactElement, useEffect, useMemo, useRef } from 'react';
import { IconButton } from '../../parts/controls/IconButton.tsx';
import { Words } from '../../parts/typeset/Words.tsx';
import { currentDocument, useDocument } from '../../state/history.ts';
import { goTo, leaveTour } from '../../state/tours/actions.ts';
import { TOURS } from '../../state/tours/list.ts';
import { documentAt, isAt, type Tour } from '../../state/tours/tour.ts';
import './tours.css';

export default function TourBar(): ReactElement | null {
  const place = useDocument(({ tour }) => tour);
  const tour = TOURS.find(({ id }) => id === place?.id);
  return place && tour?.stops[place.stop] ? <StopBar tour={tour} stop={place.stop} /> : null;
}

function StopBar({ tour, stop }: { tour: Tour; stop: number }): ReactElement {
  const { title, caption, playTo } = tour.stops[stop];
  const shown = useMemo(() => documentAt(tour, stop), [tour, stop]);
  const holds = useDocument((now) => isAt(now, shown));
  const leave = (): void => leaveTour(currentDocument().text !== shown.text);
  const following = TOURS.at(TOURS.indexOf(tour) + 1);
  const onward =
    stop + 1 < tour.stops.length
      ? { label: 'Next', go: (): void => goTo(tour, stop + 1) }
      : following
        ? { label: 'Next tour', go: (): void => goTo(following, 0) }
        : { label: 'Finish', go: leave };

  const next = useRef<HTMLButtonElement>(null);
  useEffect(() => next.current?.focus(), []);

  return (
    <section className="tour" aria-label="Tour" style={{ '--done': (stop + 1) / tour.stops.length } as CSSProperties}>
      <div className="tour-heading">
        <p className="hint">
          {tour.title}, {stop + 1}&nbsp;of&nbsp;{tour.stops.length}
        </p>
        <h2>{title}</h2>
      </div>
      <p className="tour-caption" aria-live="polite">
        {holds ? <Words phrase={caption} /> : 'You have changed the page. Explore freely: the tour waits here for you.'}
      </p>
      <div className="tour-buttons">
        <IconButton
          icon={RotateCcw}
          label="Show this stop again"
          disabled={holds && playTo === undefined}
          onClick={() => goTo(tour, stop)}
        />
        <IconButton icon={ArrowLeft} label="Previous stop" disabled={stop === 0} onClick={() => goTo(tour, stop - 1)} />
        <button ref={next} type="button" className="button primary" onClick={onward.go}>
          {onward.label} <ArrowRight aria-hidden />
        </button>
        <IconButton icon={X} label="Leave the tour" onClick={leave} />
      </div>
    </section>
  );
}
