import { phrase } from '../../../explain/phrase.ts';
import type { Patch } from '../document/document.ts';
import { member, type Tour } from './tour.ts';

const raceOf = (...rules: string[]): Patch => ({ view: { tab: 'compare' }, race: { rules } });

const noiseOf = (parameters: Record<string, string>): Patch => ({
  view: { tab: 'growth' },
  growth: { view: 'noise', shaken: member('klee-minty', 10, parameters) },
});

export const badDays: Tour = {
  id: 'bad-days',
  title: 'Why every rule has a bad day',
  lesson: 'A trap for each clever rule, and why you will hardly ever meet one.',
  cover: 3,
  stops: [
    {
      title: 'A race',
      caption: phrase`A pivot rule chooses among the edges that gain. On the Klee–Minty cube Dantzig’s rule takes 7 pivots and Bland’s 5. Steepest edge and greatest improvement take just one. Are they simply better?`,
      problem: 'klee-minty-3',
      page: raceOf('dantzig', 'bland', 'steepest-edge', 'greatest-improvement'),
      playTo: 7,
    },
    {
      title: 'Bland’s bad day',
      caption: phrase`Squash the cube another way, and the order turns round. Bland’s rule, which takes the first variable that gains, visits all 8 corners. Dantzig’s needs one pivot.`,
      problem: member('klee-minty-unit', 3),
      page: raceOf('dantzig', 'bland'),
      playTo: 7,
    },
    {
      title: 'Steepest edge’s bad day',
      caption: phrase`On Goldfarb and Sit’s cube, with its rows scaled, the steepest edge always leads the long way: 7 pivots. Greatest improvement, which looks to the end of each edge, still takes one.`,
      problem: member('goldfarb-sit', 3, { scale: '100' }),
      page: raceOf('steepest-edge', 'greatest-improvement'),
      playTo: 7,
    },
    {
      title: 'Greed’s bad day',
      caption: phrase`So hide the short cut behind an edge that gains very little. On this solid, greatest improvement spurns it and crosses from side to side twice: 5 pivots where 3 would do.`,
      problem: 'hexagon-tower',
      playTo: 5,
    },
    {
      title: 'Stack the trap',
      caption: phrase`A small detour becomes a disaster when it is nested. Each level of this tower makes the rule go twice through all the levels below: 5 pivots become 13 here, then 29, then 61.`,
      problem: member('hexagon-tower', 2),
      page: { settings: { rule: 'greatest-improvement' }, view: { speed: 2 } },
      playTo: 13,
    },
    {
      title: 'Fairness fails too',
      caption: phrase`Cunningham’s rule gives every variable its turn, and so it can be made to count in binary. These 4 bits take 119 pivots to count to 15, and each further bit more than doubles that.`,
      problem: member('avis-friedmann', 4),
      page: { settings: { rule: 'cunningham' }, view: { speed: 16 } },
      playTo: 119,
    },
    {
      title: 'The whole table',
      caption: phrase`This table is being measured as you watch. Every rule here that leaves nothing to chance ends up with a filled cell: a family on which it grows exponentially. Whether any rule is always fast is an open question.`,
      problem: 'klee-minty-3',
      page: { view: { tab: 'growth' } },
    },
    {
      title: 'Traps are fragile',
      caption: phrase`Shake the rows of the 10-dimensional cube by a tenth of their length, and its 1,023 pivots fall to about a dozen. Spielman and Teng proved, for the shadow vertex rule, that a little noise makes any problem quick on average.`,
      problem: 'klee-minty-3',
      page: noiseOf({ noise: '0.1', seed: '1' }),
    },
    {
      title: 'An ordinary day',
      caption: phrase`Ordinary problems are not built as traps. This diet has 120 foods, and its pivots number in the hundreds, not 2¹²⁰. That is why the simplex method is still in daily use.`,
      problem: 'diet',
      page: { step: 'end' },
    },
  ],
};
