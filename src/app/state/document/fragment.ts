import { InputError } from '../../../problem/input-error.ts';
import type { Document } from './document.ts';
import { toStored } from './stored.ts';

// A link's fragment is `s=` and the document's JSON, in zlib's format (which has a checksum) and URL-safe Base64.

const FRAGMENT_PREFIX = '#s=';

const MOST_BYTES = 64 * 2 ** 20;

/** The URL that opens this document. */
export const linkTo = async (document: Document): Promise<string> =>
  location.origin + location.pathname + (await packFragment(toStored(document)));

export async function packFragment(json: string): Promise<string> {
  const packed = await new Response(
    new Blob([json]).stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return FRAGMENT_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function unpackFragment(fragment: string): Promise<string> {
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output): void {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError();
      output.enqueue(chunk);
    },
  });
  try {
    // Mail programs wrap long links, and sentences end with them.
    const base64 = decodeURIComponent(fragment.slice(FRAGMENT_PREFIX.length)).replace(/[\s.,;)>]/g, '');
    const packed = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    );
    return await new Response(
      new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
    ).text();
  } catch {
    throw new InputError(
      size > MOST_BYTES
        ? 'it unpacks to more than the limit of 64 MB'
        : 'it is damaged, perhaps cut short when it was copied',
    );
  }
}
