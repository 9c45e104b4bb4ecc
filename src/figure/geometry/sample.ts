/** At most this many, evenly spread. */
export const sample = <T>(items: readonly T[], most: number): readonly T[] =>
  items.length <= most ? items : items.filter((_, i) => i % Math.ceil(items.length / most) === 0);
