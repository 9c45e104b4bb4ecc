import { useEffect, useState } from 'react';
import type { Document } from '../../state/document/document.ts';
import type { ThumbnailWorker } from '../../state/workers/thumbnail.worker.ts';
import { useClient } from '../../state/workers/use-computed.ts';

const spawn = (): Worker =>
  new Worker(new URL('../../state/workers/thumbnail.worker.ts', import.meta.url), { type: 'module' });

/** Null for a text that can't be read. */
const drawn = new Map<string, string | null>();

/** The address of each document's picture, undefined until it is drawn. The caller memoizes `documents`. */
export function useThumbnails(documents: readonly Document[]): (string | null | undefined)[] {
  const client = useClient<ThumbnailWorker>(spawn);
  const isDark = document.documentElement.dataset.theme === 'dark';
  const [, setKnown] = useState(drawn.size);
  useEffect(() => {
    const missing = documents.filter((shown) => !drawn.has(keyOf(shown, isDark)));
    if (!missing.length) return;
    client.run(
      async (worker) => {
        for (const shown of missing) {
          const svg = await worker.draw(shown, isDark);
          drawn.set(keyOf(shown, isDark), svg.ok ? `data:image/svg+xml,${encodeURIComponent(svg.value)}` : null);
          setKnown(drawn.size);
        }
      },
      // A card works without its picture.
      () => {},
    );
  }, [client, documents, isDark]);
  return documents.map((shown) => drawn.get(keyOf(shown, isDark)));
}

const keyOf = ({ text, from, settings }: Document, isDark: boolean): string =>
  JSON.stringify([isDark, from, settings, text]);
