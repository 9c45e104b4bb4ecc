import { phrase, symbol } from '../../../explain/phrase.ts';
import type { Tour } from './tour.ts';

// The production plan's constraints: its rows, then its bounds.
const [A, B, C, x1, x2] = ['A', 'B', 'C', 'x1', 'x2'].map(symbol);
const [yA, yB, yC] = ['y_A', 'y_B', 'y_C'].map(symbol);

export const simplex: Tour = {
  id: 'simplex',
  title: 'How the simplex method works',
  lesson: 'From corner to better corner, in the picture and in the tableau.',
  cover: 0,
  stops: [
    {
      title: 'The region',
      caption: phrase`A workshop makes ${x1} of one product and ${x2} of another. Machines ${A}, ${B} and ${C} have limited hours, and each limit is a line. The shaded region holds every plan that fits.`,
      problem: 'production',
    },
    {
      title: 'The objective',
      caption: phrase`Every plan on the purple line earns 30,000. Push the line on with the Level slider: the last point of the region that it touches is a corner. So only corners need trying.`,
      problem: 'production',
      page: { scene: { level: 30_000 } },
    },
    {
      title: 'The tableau',
      caption: phrase`We start at the corner where nothing is made. The tableau describes it: the slacks ${yA}, ${yB} and ${yC} are the idle hours, 170, 150 and 180. The variables with a row are the basis; all others are 0.`,
      problem: 'production',
      needsResults: true,
    },
    {
      title: 'Which edge?',
      caption: phrase`The tableau’s top row holds the reduced costs, the gain per unit along each edge: 300 for ${x1} and 500 for ${x2}. Dantzig’s rule takes the largest, so ${x2} enters the basis.`,
      problem: 'production',
      needsResults: true,
    },
    {
      title: 'How far?',
      caption: phrase`The ratio test, in the last column, says how far ${x2} can grow. ${A} would stop it at 85 and ${B} at 150, but ${C} stops it first, at 60.`,
      problem: 'production',
      needsResults: true,
    },
    {
      title: 'A pivot',
      caption: phrase`So the point moves to (0, 60). The slack ${yC} falls to 0 and leaves the basis, and ${x2} takes its row. This exchange is a pivot.`,
      problem: 'production',
      needsResults: true,
      playTo: 1,
    },
    {
      title: 'Again, and again',
      caption: phrase`Now ${x1} enters, and the point slides along ${C} until it meets ${A}. Then the slack ${yC} comes back: giving up hours on ${C} makes room for more ${x1}, and that pays.`,
      problem: 'production',
      page: { step: 1 },
      playTo: 3,
    },
    {
      title: 'The optimum',
      caption: phrase`Now no reduced cost is positive, so no edge leads up. The region has no dents to hide a better plan: (130, 20), with 49,000, is the best of all.`,
      problem: 'production',
      needsResults: true,
      page: { step: 3 },
    },
    {
      title: 'Finding a start',
      caption: phrase`Here the origin is outside the region. Phase I makes the same kind of pivots, dashed, until it reaches a corner. Then phase II climbs as before.`,
      problem: 'phase-one',
      playTo: 4,
    },
    {
      title: 'More variables',
      caption: phrase`With three variables the limits are planes and the region is a solid. Nothing else changes: pick an edge that gains, follow it to its end, repeat. Drag the picture to turn it.`,
      problem: 'dodecahedron',
      playTo: 4,
    },
    {
      title: 'Your turn',
      caption: phrase`Choose the variable that enters, and then the one that leaves. A wrong choice is safe: the page says what is wrong with it.`,
      problem: 'by-hand',
      needsResults: true,
    },
  ],
};
