import { memo, type ReactElement } from 'react';
import { PROJECTION_TITLES, remarksOn } from '../../../staging/picture-note.ts';
import type { Staging } from '../../state/staging.ts';
import { OPENING_VIEW } from './Toolbar.tsx';

const VARIABLES_OFFERED = 150;

/** Says that the picture is a projection, and offers the others. */
export const ProjectionNote = memo(function ProjectionNote({
  solution,
  scenery,
  projections,
  variables,
  onView,
}: Staging): ReactElement | null {
  const [{ problem }, { projection, polyhedron }] = [solution, scenery];
  if (projections.length === 1 && projection.kind === 'itself' && polyhedron) return null;
  const shown = projection.kind === 'variables' ? variables : [];
  const offered = [...new Set([...shown, ...[...problem.variables.keys()].slice(0, VARIABLES_OFFERED)])].sort(
    (a, b) => a - b,
  );
  return (
    <div className="projection-note hint" data-testid="projection">
      {projection.sumOf ? 'Showing' : `A projection of ${problem.variables.length} dimensions:`}
      {projections.length > 1 && (
        <select
          aria-label="Projection"
          value={projection.kind}
          onChange={({ target }) =>
            onView(() => ({ projection: projections[target.selectedIndex].kind, ...OPENING_VIEW }))
          }
        >
          {projections.map(({ kind }) => (
            <option key={kind} value={kind}>
              {PROJECTION_TITLES[kind]}
            </option>
          ))}
        </select>
      )}
      {['First', 'Second', 'Third'].slice(0, shown.length).map((order, axis) => (
        <select
          key={order}
          aria-label={`${order} axis`}
          value={shown[axis]}
          onChange={({ target }) => onView(() => ({ variables: shown.with(axis, Number(target.value)), frame: null }))}
        >
          {offered.map((variable) => (
            <option key={variable} value={variable}>
              {problem.variables[variable].name}
            </option>
          ))}
        </select>
      ))}
      <span>{remarksOn(solution, scenery).join(' ')}</span>
    </div>
  );
});
