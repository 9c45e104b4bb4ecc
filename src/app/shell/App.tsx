import { lazy, type ReactElement, Suspense, useRef } from 'react';
import { Boundary } from '../parts/controls/Boundary.tsx';
import type { Picture } from '../parts/stage/picture.ts';
import { ShownPicture } from '../parts/stage/picture.ts';
import { useDocument } from '../state/history.ts';
import { usePage } from '../state/page.ts';
import { WalkTab } from '../tabs/walk/WalkTab.tsx';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import './shell.css';

const TABS = {
  walk: WalkTab,
  growth: lazy(() => import('../tabs/growth/GrowthTab.tsx')),
  compare: lazy(() => import('../tabs/compare/CompareTab.tsx')),
};

const TourBar = lazy(() => import('./tours/TourBar.tsx'));

export function App(): ReactElement {
  const tab = useDocument(({ view }) => view.tab);
  const embedded = usePage((page) => page.embedded);
  const touring = useDocument(({ tour }) => tour !== null);
  const picture = useRef<Picture>(null);
  const Shown = TABS[tab];
  return (
    <ShownPicture value={picture}>
      <div className="app">
        {!embedded && <Header />}
        <Boundary key={tab}>
          <Shown />
        </Boundary>
        {touring && !embedded && (
          <Suspense>
            <TourBar />
          </Suspense>
        )}
        <Notices />
      </div>
    </ShownPicture>
  );
}
