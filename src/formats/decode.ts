import { decodeText, isGzip } from './encoding.ts';
import { gunzip } from './gzip.ts';
import { checkSize } from './limits.ts';
import type { Note } from './reading.ts';

/** A text file's text, whatever it was packed and encoded with. */
export function decode(file: Uint8Array): { text: string; notes: Note[] } {
  checkSize(file.length);
  return decodeText(isGzip(file) ? gunzip(file) : file);
}
