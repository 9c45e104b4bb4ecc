import { steepestBy } from './best.ts';
import type { Chooser, PivotRule, Pricing } from './rule.ts';

export const steepestEdge: PivotRule = {
  name: 'steepest-edge',
  title: 'Steepest edge',
  description: 'Takes the most gain per unit of length, measured over all variables, slacks included.',
  because: 'its edge gains most per unit of length, slacks included',
  dualBecause: 'no row has a larger violation for the length of its dual edge',
  start: <N>(pricing: Pricing<N>): Chooser<N> => ({
    choose: pricing.steepestEdge?.bind(pricing) ?? steepestBy(pricing, (variable) => pricing.edgeWeight(variable)),
  }),
};
