import { createReadStream, readFileSync, statSync } from 'node:fs';
import { read } from '../analysis/read.ts';
import { decodeText, isGzip } from '../formats/encoding.ts';
import { LIMITS } from '../formats/limits.ts';
import type { Reading } from '../formats/reading.ts';
import { type Decoded, textOf } from '../formats/text-of.ts';
import { InputError, type Place } from '../problem/input-error.ts';
import type { Problem } from '../problem/problem.ts';
import { hasIntegers } from '../problem/problem.ts';
import type { FileFlags } from './file-argument.ts';
import { FileError } from './file-error.ts';
import { checkHeap } from './heap.ts';
import { warn } from './output.ts';

export const STDIN = '-';

const CAUSES = new Map([
  ['ENOENT', 'There is no such file.'],
  ['ENOTDIR', 'There is no such file.'],
  ['EISDIR', 'This is a folder, not a file.'],
  ['EACCES', 'This user may not read the file.'],
]);

const locate = (file: string, place: Place | null = null): string =>
  `${file === STDIN ? '<stdin>' : file}${place ? `:${place.line}:${place.column}` : ''}`;

function isSmallFile(file: string): boolean {
  const stats = statSync(file);
  return stats.isFile() && stats.size > 0 && stats.size <= LIMITS.bytes;
}

/** Stops just past the size limit, for `decode` to refuse: a pipe or a device may never end. */
export async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (file !== STDIN && isSmallFile(file)) return readFileSync(file);
    for await (const chunk of file === STDIN ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > LIMITS.bytes) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FileError(locate(file), CAUSES.get(code) ?? message);
  }
  return Buffer.concat(chunks);
}

/** Node's zlib is several times as fast as `textOf`, to which it leaves all but a sound gzip file of one member. */
async function unpacked(bytes: Uint8Array): Promise<Uint8Array | null> {
  if (!isGzip(bytes) || bytes.length > LIMITS.bytes) return null;
  const { gunzipSync } = await import('node:zlib');
  try {
    const content = gunzipSync(bytes, { maxOutputLength: LIMITS.bytes });
    const statedLength = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
    return content.length > 0 && statedLength === content.length ? content : null;
  } catch {
    return null;
  }
}

/** The lines of the text around a place, with the place underlined. */
function excerpt(text: string, { from, to, column }: Place): string[] {
  const start = Math.max(from - column + 1, from - 60);
  const [line] = text.slice(start, from + 60).split(/[\r\n]/);
  const width = Math.max(1, Math.min(to, start + line.length) - from);
  const indent = text.slice(start, from).replace(/[^\t]/gu, ' ');
  return line.trim() === '' ? [] : [`  ${line}`, `  ${indent}${'^'.repeat(width)}`];
}

/** Reads a file's bytes as a problem, and reports what the reader skipped or reinterpreted. */
export async function readingOf(file: string, bytes: Uint8Array, { from }: FileFlags): Promise<Reading> {
  let text = '';
  try {
    const content = await unpacked(bytes);
    const decoded: Decoded = content ? decodeText(content) : await textOf(bytes);
    text = decoded.text;
    checkHeap(text);
    const reading = await read(text, { from: from ?? decoded.from, fileName: file });
    for (const { message, place } of [...decoded.notes, ...reading.notes]) {
      warn(`${locate(file, place)}: note: ${message}`);
    }
    for (const { from: other, message } of from ? [] : (reading.alternatives ?? []))
      warn(`${locate(file)}: note: ${message} For that reading, add --from ${other}.`);
    return reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, place, readings } = error;
    const choices = readings.flatMap((choice) =>
      'from' in choice ? [`${choice.label}: add --from ${choice.from}.`] : [],
    );
    throw new FileError(locate(file, place), [message, ...(place ? excerpt(text, place) : []), ...choices].join('\n'));
  }
}

export const readProblem = async (file: string, flags: FileFlags = {}): Promise<Problem> =>
  (await readingOf(file, await readBytes(file), flags)).problem;

/** For the commands that see only the linear part of a problem. */
export function noteRelaxation(problem: Problem): void {
  if (hasIntegers(problem)) warn('note: Integrality is ignored: this is the linear relaxation.');
}
