import { InputError } from '../problem/input-error.ts';
import type { Note } from './reading.ts';

const OTHER_FILES: readonly (readonly [start: string, what: string])[] = [
  ['PK\x03\x04', 'a zip archive or an Office file. Unpack it, or save the sheet as CSV'],
  ['\xd0\xcf\x11\xe0', 'an old Office file. Save the sheet as CSV'],
  ['%PDF-', 'a PDF. Copy the problem from it and paste it as text'],
  ['{\\rtf', 'rich text. Save it as plain text'],
  ['\x89PNG', 'a picture'],
  ['\xff\xd8\xff', 'a picture'],
  ['BZh91', 'packed with bzip2. Unpack it, or use gzip'],
  ['\xfd7zXZ', 'packed with xz. Unpack it, or use gzip'],
];

// Node reads the label windows-1252 as Latin-1, which has control codes where these are.
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

export const startsWith = (bytes: Uint8Array, start: string): boolean =>
  [...start].every((letter, i) => bytes[i] === letter.charCodeAt(0));

export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, '\x1f\x8b');

/** The text of bytes that are not packed, whatever it was encoded with. */
export function decodeText(bytes: Uint8Array): { text: string; notes: Note[] } {
  const other = OTHER_FILES.find(([start]) => startsWith(bytes, start));
  if (other) throw new InputError(`This file is ${other[1]}.`);
  const encoding = unicodeEncodingOf(bytes);
  const unicode = decodedAs(encoding, bytes);
  if (unicode === null && encoding !== 'utf-8')
    throw new InputError('This file starts as UTF-16 but is damaged or cut short.');
  const text =
    unicode ??
    new TextDecoder('latin1')
      .decode(bytes)
      .replace(/[\u0080-\u009f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  if (text.includes('\0')) throw new InputError('This file is not text.');
  const notes =
    unicode === null ? [{ message: 'The file is not UTF-8, so it is read as Windows-1252.', place: null }] : [];
  // DOS ends a file with Ctrl-Z.
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, notes };
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function unicodeEncodingOf(bytes: Uint8Array): string {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  return zeros(1) > head.length / 4 ? 'utf-16le' : zeros(0) > head.length / 4 ? 'utf-16be' : 'utf-8';
}

function decodedAs(encoding: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}
