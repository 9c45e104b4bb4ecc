// A solve makes about 150 typed arrays, and for a small problem getting a buffer for each costs more than filling it.
// So short ones are cut from a common buffer, each part once. What a walk keeps must have a buffer of its own.

const BUFFER_BYTES = 2 ** 16;
const LONGEST_BYTES = BUFFER_BYTES / 8;

let buffer = new ArrayBuffer(0);
let used = 0;

/** Where the bytes begin in `buffer`, which it may replace. */
function reserve(bytes: number): number {
  if (used + bytes > buffer.byteLength) {
    buffer = new ArrayBuffer(BUFFER_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

/** Zeros, like `new Float64Array(length)`. */
export function doubles(length: number): Float64Array {
  if (8 * length > LONGEST_BYTES) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(buffer, offset, length);
}

/** Zeros, like `new Int32Array(length)`. */
export function integers(length: number): Int32Array {
  if (4 * length > LONGEST_BYTES) return new Int32Array(length);
  const offset = reserve(4 * length);
  return new Int32Array(buffer, offset, length);
}

export function copyOf(values: Float64Array): Float64Array {
  const copy = doubles(values.length);
  copy.set(values);
  return copy;
}
