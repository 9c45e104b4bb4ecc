/** Thrown by a budget that has run out, and caught where the proof began. */
export class OverBudget extends Error {}

/** Counts the proof's work in operations on machine words. It reads no clock, so a limit falls alike everywhere. */
export class Budget {
  private spent = 0;
  private readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  spend(operations: number): void {
    this.spent += operations;
    if (this.spent > this.limit) throw new OverBudget();
  }

  /** For `count` sums of long integers, or products with short ones. Making a bigint at all costs some 50. */
  spendOnSums(count: number, bits: number): void {
    this.spend(count * (50 + bits / 16));
  }

  /** For `count` products or quotients of two long integers. */
  spendOnProducts(count: number, bits: number): void {
    this.spend(count * (50 + (bits / 64) ** 2));
  }
}
