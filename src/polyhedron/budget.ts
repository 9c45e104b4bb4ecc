/** The size of an enumeration is limited by counts and never by the clock, so it fails or succeeds on every machine. */
export interface EnumerationLimits {
  readonly variables: number;
  /** Vertices and rays. */
  readonly vertices: number;
  readonly edges: number;
  /** Steps, each about as long as a sign test in three dimensions. Long numbers count more. */
  readonly work: number;
}

export const DEFAULT_LIMITS: EnumerationLimits = { variables: 100, vertices: 500_000, edges: 2_500_000, work: 3e8 };

/** For cutting alone, as a last resort or in a hull. */
export const CUTTING_LIMITS: EnumerationLimits = { ...DEFAULT_LIMITS, work: 2e9 };

export class OverBudget extends Error {
  readonly limit: keyof EnumerationLimits;

  constructor(limit: keyof EnumerationLimits, limits: EnumerationLimits) {
    const verb = limit === 'work' ? 'takes' : limit === 'variables' ? 'has' : 'needs';
    super(
      `it ${verb} more than the limit of ${limits[limit].toLocaleString('en')} ${limit === 'work' ? 'steps' : limit}`,
    );
    this.limit = limit;
  }
}

export class Budget {
  spent = 0;
  private readonly limits: EnumerationLimits;

  constructor(limits: EnumerationLimits) {
    this.limits = limits;
  }

  spend(work: number): void {
    this.spent += work;
    if (this.spent > this.limits.work) throw new OverBudget('work', this.limits);
  }

  /** Gives up already if the work is expected to come to more than the limit. */
  expect(work: number): void {
    if (work > this.limits.work) throw new OverBudget('work', this.limits);
  }

  hold(what: 'variables' | 'vertices' | 'edges', count: number): void {
    if (count > this.limits[what]) throw new OverBudget(what, this.limits);
  }
}
