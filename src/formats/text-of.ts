import { decodeText, isGzip, startsWith } from './encoding.ts';
import { checkSize } from './limits.ts';
import type { Format, Note } from './reading.ts';

export interface Decoded {
  readonly text: string;
  readonly notes: Note[];
  readonly from?: Format;
}

/** A file as text, loading only what unpacks it. A workbook becomes a table, unless it says otherwise. */
export async function textOf(file: Uint8Array): Promise<Decoded> {
  checkSize(file.length);
  if (startsWith(file, 'PK\x03\x04')) return (await import('./workbook.ts')).workbookText(file);
  return isGzip(file) ? (await import('./decode.ts')).decode(file) : decodeText(file);
}
