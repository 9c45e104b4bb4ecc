import { Calculator, ChartLine, Hand, type LucideIcon, Move, Route, Scale } from 'lucide-react';
import { lazy } from 'react';
import { hasIntegers } from '../../../problem/problem.ts';
import { isProvable } from '../../../simplex/walk.ts';
import { AlgebraPanel } from '../../panels/algebra/AlgebraPanel.tsx';
import { StepSummary } from '../../panels/algebra/StepSummary.tsx';
import { hasBits, isLarge } from '../../state/engine-choice.ts';
import type { Solution } from '../../state/solution.ts';
import type { Listed } from '../Panels.tsx';

// What tells most comes first and is open: charts for a large problem, the tight rows beyond three dimensions.
const large = ({ reading }: Solution): boolean => isLarge(reading.problem);
const small = (solution: Solution): boolean => !large(solution);
const bits = ({ problem }: Solution): boolean => hasBits(problem);
const tabled = (solution: Solution): boolean => small(solution) && !bits(solution);
const projected = (solution: Solution): boolean => tabled(solution) && solution.problem.variables.length > 3;
// While the user is finding the way, nothing tells where it ends.
const solved = ({ walk }: Solution): boolean => walk?.outcome.status !== 'paused';

const objective = {
  id: 'progress',
  title: 'Objective, step by step',
  Panel: lazy(() => import('../../panels/objective/ObjectiveCharts.tsx')),
};
const tight = {
  id: 'tight',
  title: 'Tight rows, step by step',
  Panel: lazy(() => import('../../panels/tight/StripChart.tsx')),
};

/** The step on show, and what this problem needs. */
export const ABOVE: readonly Listed[] = [
  {
    id: 'integers',
    Panel: lazy(() => import('../../panels/integers/IntegerPanel.tsx')),
    when: (solution) => hasIntegers(solution.problem) && solved(solution),
  },
  { id: 'summary', Panel: StepSummary },
  {
    id: 'proof',
    Panel: lazy(() => import('../../panels/proof/ProofPanel.tsx')),
    when: ({ walk }) => walk !== null && isProvable(walk),
  },
  { ...tight, title: 'The bits, step by step', when: bits, openAtFirst: true },
  { id: 'algebra', Panel: AlgebraPanel, when: tabled },
  { ...objective, when: large, openAtFirst: true },
  { id: 'tableau', title: 'Tableau', Panel: AlgebraPanel, when: (solution) => !tabled(solution) },
];

/** What else this problem needs. It follows the open topic, which often speaks of the tableau. */
export const BELOW: readonly Listed[] = [
  {
    id: 'factors',
    title: 'The basis and its LU factors',
    Panel: lazy(() => import('../../panels/factors/Factors.tsx')),
    when: ({ walk }) => walk?.options.engine === 'revised',
    openAtFirst: true,
  },
  {
    id: 'presolve',
    title: 'What presolve did',
    Panel: lazy(() => import('../../panels/presolve/PresolvePanel.tsx')),
    when: ({ walk }) => walk?.options.presolve === true,
    openAtFirst: true,
  },
  { ...tight, when: projected, openAtFirst: true },
];

export interface Topic {
  /** Links hold it beside the panels' ids, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly icon: LucideIcon;
  readonly description: string;
  readonly panels: readonly Listed[];
  /** All of its panels open with it, and not only the first. */
  readonly together?: boolean;
}

/** A new panel joins one of these: a seventh would not fit on the line. */
export const TOPICS: readonly Topic[] = [
  {
    id: 'topic arithmetic',
    title: 'Arithmetic',
    icon: Calculator,
    description: 'Row operations, matrices and the worked solution',
    panels: [{ id: 'working', Panel: lazy(() => import('../../panels/working/WorkingPanel.tsx')), when: solved }],
  },
  {
    id: 'topic practice',
    title: 'Practice',
    icon: Hand,
    description: 'Pivot by hand, or make a new exercise',
    panels: [
      { id: 'hand', title: 'Pivot by hand', Panel: lazy(() => import('../../panels/hand/HandPanel.tsx')) },
      { id: 'exercise', title: 'New exercise', Panel: lazy(() => import('../../panels/exercise/ExercisePanel.tsx')) },
    ],
  },
  {
    id: 'topic what if',
    title: 'What if',
    icon: Move,
    description: 'Drag and draw the problem, or start warm after a change',
    panels: [
      { id: 'drag', title: 'Drag and draw', Panel: lazy(() => import('../../panels/drag/DragPanel.tsx')) },
      { id: 'warm', title: 'Warm start', Panel: lazy(() => import('../../panels/warm/WarmPanel.tsx')) },
    ],
  },
  {
    id: 'topic duality',
    title: 'Duality',
    icon: Scale,
    description: 'The dual solution, shadow prices and sensitivity',
    panels: [{ id: 'duality', Panel: lazy(() => import('../../panels/duality/DualityPanel.tsx')), when: solved }],
  },
  {
    id: 'topic paths',
    title: 'Paths',
    icon: Route,
    description: 'All paths at once, the path through the interior, and the vertices',
    panels: [
      {
        id: 'paths',
        title: 'All paths at once',
        Panel: lazy(() => import('../../panels/paths/PathsPanel.tsx')),
        when: (solution) => small(solution) && solved(solution),
      },
      {
        id: 'interior',
        title: 'Through the interior',
        Panel: lazy(() => import('../../panels/interior/InteriorPanel.tsx')),
        when: solved,
      },
      { id: 'region', title: 'Vertices and faces', Panel: lazy(() => import('../../panels/region/RegionFacts.tsx')) },
    ],
  },
  {
    id: 'topic charts',
    title: 'Charts',
    icon: ChartLine,
    together: true,
    description: 'The objective and the tight rows, step by step',
    panels: [
      { ...objective, when: small },
      { ...tight, when: (solution) => !projected(solution) && !bits(solution) },
    ],
  },
];
