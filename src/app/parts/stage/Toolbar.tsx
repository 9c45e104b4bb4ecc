import { RotateCcw, SlidersHorizontal } from 'lucide-react';
import { lazy, type ReactElement, type ReactNode, useRef } from 'react';
import type { SceneView } from '../../state/document/scene.ts';
import type { Staging } from '../../state/staging.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { IconButton } from '../controls/IconButton.tsx';
import { Popover } from '../controls/Popover.tsx';

const ViewOptions = lazy(() => import('./ViewOptions.tsx'));

export const OPENING_VIEW: Partial<SceneView> = { camera: null, facing: null, frame: null, follow: false };

export function Toolbar({ children, ...staging }: Staging & { canFollow: boolean; children: ReactNode }): ReactElement {
  const { scenery, view, offersFit, canFollow, onView } = staging;
  const views = useRef<HTMLDivElement>(null);
  // The menu is in the top layer, so it has to be told where its button is.
  const placeMenu = (): void => {
    const { bottom = 0, right = 0 } = views.current?.getBoundingClientRect() ?? {};
    views.current?.style.setProperty('--menu-inset', `${bottom}px ${innerWidth - right}px auto auto`);
  };
  return (
    <div className="toolbar" data-moved={view.camera !== null || undefined}>
      {children}
      <div className="views" ref={views} onClickCapture={placeMenu}>
        {offersFit && (
          <Checkbox checked={view.fitRegion} onChange={(fitRegion) => onView(() => ({ ...OPENING_VIEW, fitRegion }))}>
            Fit region
          </Checkbox>
        )}
        {(canFollow || scenery.frame.dimension === 3 || scenery.frame.axisNames.length > 1) && (
          <Popover
            trigger={<SlidersHorizontal aria-hidden />}
            label="View options"
            className="button quiet icon"
            side="right"
          >
            {() => <ViewOptions {...staging} />}
          </Popover>
        )}
        <IconButton icon={RotateCcw} label="Reset the view" onClick={() => onView(() => OPENING_VIEW)} />
      </div>
    </div>
  );
}
