// Arithmetic modulo a prime, in doubles. It is exact, since every number stays a whole one below 2^53.

const found = new Map<number, number>();

/** A prime so small that `terms` products of two residues add up exactly. Each `attempt` gives another. */
export function primeFor(terms: number, attempt: number): number {
  let prime = 2 ** Math.floor(26 - Math.log2(terms + 2) / 2);
  for (let k = 0; k <= attempt; k++) prime = primeBelow(prime);
  return prime;
}

function primeBelow(limit: number): number {
  let candidate = found.get(limit) ?? limit - 1;
  for (let divisor = 2; divisor * divisor <= candidate; divisor++) {
    if (candidate % divisor === 0) [candidate, divisor] = [candidate - 1, 1];
  }
  found.set(limit, candidate);
  return candidate;
}

/** The residue nearest to zero. */
export const residue = (value: number, prime: number): number => value - prime * Math.floor(value / prime + 0.5);

export function inverse(value: number, prime: number): number {
  let larger = prime;
  let smaller = value < 0 ? value + prime : value;
  let before = 0;
  let factor = 1;
  while (smaller > 1) {
    const quotient = Math.floor(larger / smaller);
    const rest = larger - quotient * smaller;
    const next = before - quotient * factor;
    larger = smaller;
    smaller = rest;
    before = factor;
    factor = next;
  }
  return residue(factor, prime);
}
