/** Equations that must be solved together, and their unknowns. */
export interface Block {
  readonly rows: number[];
  readonly columns: number[];
}

/** The columns in which each row of a square matrix has an entry. */
type Pattern = readonly (readonly number[])[];

/**
 * The block triangular form: no block's rows have an entry in the columns of a later one. Most blocks of a basis are
 * singletons. Null if the pattern alone makes the matrix singular.
 */
export function blocksOf(pattern: Pattern): Block[] | null {
  const rowOf = matching(pattern);
  if (!rowOf) return null;
  const components = strongComponents(Array.from(rowOf, (row) => pattern[row]));
  return components.map((columns) => ({ columns, rows: columns.map((column) => rowOf[column]) }));
}

/** A row of its own for each column, by augmenting paths. */
function matching(pattern: Pattern): Int32Array | null {
  const rowOf = new Int32Array(pattern.length).fill(-1);
  const seenFrom = rowOf.slice();
  const next = new Int32Array(pattern.length);
  for (const first of [...pattern.keys()].sort((a, b) => pattern[a].length - pattern[b].length)) {
    const path = [first];
    for (;;) {
      const row = path.at(-1);
      if (row === undefined) return null;
      const free = next[row] === 0 ? pattern[row].find((column) => rowOf[column] < 0) : undefined;
      if (free !== undefined) {
        rowOf[free] = row;
        break;
      }
      const column = pattern[row].at(next[row]++);
      if (column === undefined) next[path.pop() ?? 0] = 0;
      else if (seenFrom[column] !== first) {
        seenFrom[column] = first;
        path.push(rowOf[column]);
      }
    }
    for (const row of path.slice(0, -1)) {
      rowOf[pattern[row][next[row] - 1]] = row;
      next[row] = 0;
    }
  }
  return rowOf;
}

/** Tarjan's algorithm, without recursion. A component comes after all that it leads to. */
function strongComponents(successors: Pattern): number[][] {
  const components: number[][] = [];
  const [place, lowest, next] = [0, 0, 0].map(() => new Int32Array(successors.length));
  const done = successors.length + 1;
  const open: number[] = [];
  for (let root = 0; root < successors.length; root++) {
    const path = place[root] === 0 ? [root] : [];
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (place[node] === 0) place[node] = lowest[node] = open.push(node);
      const other = successors[node].at(next[node]);
      if (other === undefined) {
        path.pop();
        if (lowest[node] < place[node]) continue;
        const component = open.splice(place[node] - 1);
        for (const member of component) lowest[member] = done;
        components.push(component);
      } else if (place[other] === 0) path.push(other);
      else {
        lowest[node] = Math.min(lowest[node], lowest[other]);
        next[node]++;
      }
    }
  }
  return components;
}
