import { memo, type ReactElement } from 'react';
import type { Projection } from '../../../figure/geometry/projection.ts';
import type { Staging } from '../../state/staging.ts';
import { OPENING_VIEW } from './Toolbar.tsx';

const TITLES: Readonly<Record<Projection['kind'], string>> = {
  itself: 'the region itself',
  substituted: 'the region itself',
  'nested-hexagons': 'nested hexagons',
  variables: 'three variables',
  'nested-cubes': 'nested cubes',
  shadow: 'the 2D shadow',
  counter: 'the counter',
  'copies-added': 'copies added up',
  principal: 'principal directions',
};

const VARIABLES_OFFERED = 150;

/** Says that the picture is a projection, and offers the others. */
export const ProjectionNote = memo(function ProjectionNote({
  solution,
  scenery: { projection, polyhedron },
  projections,
  variables,
  onView,
}: Staging): ReactElement | null {
  const { problem, walk, trail } = solution;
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
              {TITLES[kind]}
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
      <span>
        {projection.kind === 'counter' && 'The objective against the number that the bits show. '}
        {projection.kind === 'substituted' &&
          `The equalities give the other variables${trail.some(({ infeasibility }) => infeasibility > 0) ? ', once the walk has met them' : ''}. `}
        {!polyhedron && 'The polyhedron is too large to draw, so this is the path alone. '}
        {walk && trail.length <= walk.pivots && 'The line joins a sample of the earlier steps.'}
      </span>
    </div>
  );
});
