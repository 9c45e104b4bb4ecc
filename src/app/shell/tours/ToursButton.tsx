import { Signpost } from 'lucide-react';
import { lazy, type ReactElement } from 'react';
import { Popover } from '../../parts/controls/Popover.tsx';

const TourCards = lazy(() => import('../../panels/problem/TourCards.tsx'));

export function ToursButton({ onBegin }: { onBegin: () => void }): ReactElement {
  const trigger = (
    <>
      <Signpost aria-hidden /> <span>Tours</span>
    </>
  );
  return (
    <Popover trigger={trigger} label="Tours" side="right">
      {(close) => (
        <TourCards
          close={() => {
            close();
            onBegin();
          }}
        />
      )}
    </Popover>
  );
}
