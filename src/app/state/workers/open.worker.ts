import { expose } from 'comlink';
import { type Opened, openFile } from '../../../analysis/read.ts';
import type { ReadOptions } from '../../../formats/candidates.ts';
import type { Format } from '../../../formats/list.ts';
import { textOf } from '../../../formats/text-of.ts';
import type { Attempt } from '../../../problem/failure.ts';
import { attemptAsync } from '../../../problem/failure.ts';

type ForEditor = Pick<Opened, 'text' | 'notes'> & { readonly from: Format | null };

const api = {
  /** A file whose meaning is in doubt opens too, since the editor offers its readings. */
  async open(bytes: Uint8Array, options: ReadOptions): Promise<Attempt<ForEditor>> {
    const opened = await attemptAsync(() => openFile(bytes, options));
    if (opened.ok)
      return { ok: true, value: { text: opened.value.text, from: opened.value.from, notes: opened.value.notes } };
    if (!opened.failure.readings) return opened;
    const { text, from, notes } = await textOf(bytes);
    return { ok: true, value: { text: text.replace(/\r\n?/g, '\n'), from: options.from ?? from ?? null, notes } };
  },
};

export type OpenWorker = typeof api;

expose(api);
