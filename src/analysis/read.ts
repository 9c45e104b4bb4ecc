import { candidatesOf, type ReadOptions } from '../formats/candidates.ts';
import type { Hull } from '../formats/format.ts';
import type { Format } from '../formats/list.ts';
import { readFirst } from '../formats/read.ts';
import type { Note, Reading } from '../formats/reading.ts';
import { textOf } from '../formats/text-of.ts';

const noHull: Hull = () => {
  throw new Error('Only the reader of .ext files asks for a hull');
};

/** Like `parse`, but loads only the readers that this text needs. */
export async function read(text: string, options: ReadOptions = {}): Promise<Reading> {
  const candidates = candidatesOf(text, options);
  const readers = await Promise.all(candidates.map(({ load }) => load()));
  const hull = candidates.some(({ name }) => name === 'ext') ? (await import('../polyhedron/hull.ts')).hullOf : noHull;
  return readFirst(text, candidates, options, (format, source) =>
    readers[candidates.findIndex(({ name }) => name === format)](source, hull),
  );
}

export interface Opened {
  /** For the editor, with \n line ends. */
  readonly text: string;
  /** Reading the text with this gives the same problem without the file's name. */
  readonly from: Format;
  /** What reading the text again won't say: about the file's encoding, its sheets and its name. */
  readonly notes: readonly Note[];
  readonly reading: Reading;
}

/** A file's text, only if it reads as a problem. */
export async function openFile(bytes: Uint8Array, options: ReadOptions = {}): Promise<Opened> {
  const decoded = await textOf(bytes);
  const text = decoded.text.replace(/\r\n?/g, '\n');
  const reading = await read(text, { ...options, from: options.from ?? decoded.from });
  const aboutFile = reading.notes.filter(({ isAboutFile }) => isAboutFile);
  return { text, from: reading.format, notes: [...decoded.notes, ...aboutFile], reading };
}
