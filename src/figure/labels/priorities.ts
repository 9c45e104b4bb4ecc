/** The priority of a constraint's label. Those up to `facet` are thinned out where there are many. */
export const NAMED = { redundant: 1.5, facet: 2, tight: 2.5, pivot: 2.8, hovered: 9 } as const;
