/** JSON on one line. A Map becomes an object with its keys in order, whatever they are called. */
function inline(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return inlineArray(value);
  const members: string[] = [];
  const add = (member: unknown, key: string): void => {
    if (member !== undefined) members.push(`${JSON.stringify(key)}: ${inline(member)}`);
  };
  if (value instanceof Map) value.forEach(add);
  else for (const key of Object.keys(value)) add((value as Record<string, unknown>)[key], key);
  return `{${members.join(', ')}}`;
}

const isString = (value: unknown): boolean => typeof value === 'string';

/** Indices and exact numbers need no escapes, and there can be millions. */
function inlineArray(items: readonly unknown[]): string {
  if (items.every(Number.isInteger)) return items.length === 2 ? `[${items[0]}, ${items[1]}]` : `[${items.join(', ')}]`;
  if (items.every(isString) && /^[-\w/]*$/.test(items.join(''))) return `["${items.join('", "')}"]`;
  return `[${items.map(inline).join(', ')}]`;
}

const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && value !== null && Symbol.iterator in value && !(value instanceof Map);

/** Short items go out together, in pieces of about this length. */
const PIECE = 2 ** 16;

function* listChunks(items: Iterable<unknown>): Generator<string> {
  let before = '[\n    ';
  let piece = '';
  for (const item of items) {
    piece += before + inline(item);
    before = ',\n    ';
    if (piece.length < PIECE) continue;
    yield piece;
    piece = '';
  }
  yield before[0] === '[' ? '[]' : `${piece}\n  ]`;
}

/** A report as JSON, a key or a list item a line. It comes in pieces, since a long path outgrows the longest string. */
export function* jsonChunks(report: object): Generator<string> {
  let before = '{';
  for (const [key, value] of Object.entries(report)) {
    if (value === undefined) continue;
    yield `${before}\n  ${JSON.stringify(key)}: `;
    yield* isList(value) ? listChunks(value) : [inline(value)];
    before = ',';
  }
  yield '\n}\n';
}
