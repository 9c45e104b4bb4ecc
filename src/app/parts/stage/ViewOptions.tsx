import type { ReactElement } from 'react';
import { HOME } from '../../../figure/view/view.ts';
import type { Staging } from '../../state/staging.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Name } from '../typeset/Name.tsx';

// Down each axis, with the other two running right and up.
const AXIS_VIEWS = [
  { azimuth: 0, elevation: 0 },
  { azimuth: -Math.PI / 2, elevation: 0 },
  { azimuth: -Math.PI / 2, elevation: Math.PI / 2 },
];

export default function ViewOptions({
  scenery: { frame },
  view,
  canFollow,
  onView,
}: Staging & { canFollow: boolean }): ReactElement {
  const isSpace = frame.dimension === 3;
  // An axis without a name has no unit either.
  const axes = frame.axisNames.every(Boolean) ? frame.axisNames : [];
  return (
    <div className="view-options">
      {isSpace && (
        <Checkbox checked={view.perspective} onChange={(perspective) => onView(() => ({ perspective }))}>
          Perspective
        </Checkbox>
      )}
      {canFollow && (
        <Checkbox checked={view.follow} onChange={(follow) => onView(() => ({ follow }))}>
          {isSpace ? 'Follow the walk' : 'Follow the walk when zoomed in'}
        </Checkbox>
      )}
      {axes.length > 1 && (
        <Checkbox checked={view.trueScale} onChange={(trueScale) => onView(() => ({ trueScale, frame: null }))}>
          True scale
        </Checkbox>
      )}
      {isSpace && axes.length > 0 && (
        <div className="along">
          Look along
          {AXIS_VIEWS.map((angles, axis) => (
            <button
              key={`${angles.azimuth} ${angles.elevation}`}
              type="button"
              className="button icon"
              title={`Look along ${axes[axis]}`}
              aria-label={`Look along ${axes[axis]}`}
              onClick={() => onView(() => ({ camera: { ...HOME, ...angles, zoom: 0.9 }, follow: false }))}
            >
              <Name name={axes[axis].length > 3 ? `${axis + 1}` : axes[axis]} />
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
