import { phrase, symbol } from '../../../explain/phrase.ts';
import { member, type Tour } from './tour.ts';

const [x1, x2, x3] = ['x1', 'x2', 'x3'].map((name) => symbol(name));

export const kleeMinty: Tour = {
  id: 'klee-minty',
  title: 'Why Klee–Minty is slow',
  lesson: 'A squashed cube lures the textbook rule through every one of its corners.',
  cover: 3,
  stops: [
    {
      title: 'A squashed square',
      caption: phrase`In 1972 Klee and Minty built a trap for the simplex method. Here is the smallest one: a square, squashed so that its best corner is one edge from the start, straight up.`,
      problem: 'klee-minty-2',
    },
    {
      title: 'The bait',
      caption: phrase`${x1} gains 2 a unit and ${x2} only 1, so Dantzig’s rule takes ${x1}. It never asks how long an edge is: this one ends after 5 units, the other after 25. Three pivots, where one would do.`,
      problem: 'klee-minty-2',
      playTo: 3,
    },
    {
      title: 'The floor',
      caption: phrase`Now a cube. ${x3} leads straight to the optimum, but it gains the least a unit, so it has to wait. The first three pivots walk round the floor, which is the square again.`,
      problem: 'klee-minty-3',
      playTo: 3,
    },
    {
      title: 'One step up',
      caption: phrase`Only when the floor has nothing left to give does ${x3} enter. That lifts the point to the roof, and onto the roof’s worst corner.`,
      problem: 'klee-minty-3',
      page: { step: 3 },
      playTo: 4,
    },
    {
      title: 'The roof',
      caption: phrase`The roof slopes so that all that was gained by ${x1} and ${x2} is now a loss. The rule walks the square once more, backwards: 3 + 1 + 3 = 7 pivots, through all 8 corners.`,
      problem: 'klee-minty-3',
      page: { step: 4 },
      playTo: 7,
    },
    {
      title: 'Twice, and one more',
      caption: phrase`Each new variable repeats the trick: the whole walk, one step across, the whole walk backwards. In four dimensions, drawn as a cube within a cube, that is 7 + 1 + 7 = 15 pivots.`,
      problem: member('klee-minty', 4),
      page: { view: { speed: 2 } },
      playTo: 15,
    },
    {
      title: 'Ten variables',
      caption: phrase`Ten variables and ten rows still fit on a page, yet they take 1,023 pivots. Every pivot gains, and no corner is left out.`,
      problem: member('klee-minty', 10),
      page: { view: { speed: 100 } },
      playTo: 1023,
    },
    {
      title: 'Exponential growth',
      caption: phrase`With n variables it is 2ⁿ − 1 pivots, a straight line on this logarithmic scale. At a million pivots a second, 60 variables would take over 36,000 years.`,
      problem: member('klee-minty', 3),
      page: { view: { tab: 'growth' }, growth: { view: 'plot', rules: ['dantzig'] } },
    },
    {
      title: 'A way out?',
      caption: phrase`The cube is built for one rule. Steepest edge weighs each gain against how far all the variables move, and finishes in a single pivot. Has it no trap of its own? That is the next tour.`,
      problem: 'klee-minty-3',
      page: { view: { tab: 'compare' }, race: { rules: ['dantzig', 'steepest-edge'] } },
      playTo: 7,
    },
  ],
};
