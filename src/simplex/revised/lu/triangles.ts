import { doubles, integers } from '../arrays.ts';
import { Lines } from './lines.ts';

/** Nothing smaller is a pivot: its column counts as dependent on the others. */
export const SMALLEST_PIVOT = 1e-10;

/** L and U as elimination produces them. Lines go by the row of their pivot; U's entries by place in the basis. */
export class Triangles {
  readonly lowerColumns: Lines;
  readonly upperRows: Lines;
  readonly diagonal: Float64Array;
  /** The pivot rows, first to last. */
  readonly order: Int32Array;
  /** The pivot row of each place in the basis, and the reverse; −1 until it has one. */
  readonly rowOf: Int32Array;
  readonly placeOf: Int32Array;
  rank = 0;

  constructor(size: number) {
    this.lowerColumns = new Lines(size);
    this.upperRows = new Lines(size);
    this.diagonal = doubles(size);
    this.order = integers(size);
    this.rowOf = integers(size);
    this.placeOf = integers(size);
  }

  clear(): void {
    this.lowerColumns.clear();
    this.upperRows.clear();
    this.rowOf.fill(-1);
    this.placeOf.fill(-1);
    this.rank = 0;
  }

  addPivot(row: number, place: number, value: number): void {
    this.order[this.rank++] = row;
    this.diagonal[row] = value;
    this.rowOf[place] = row;
    this.placeOf[row] = place;
  }
}
