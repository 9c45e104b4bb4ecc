import * as v from 'valibot';
import { create } from 'zustand';
import { readStored, writeStored } from './storage.ts';

// How wide the user has dragged the columns, in percent of the window. It suits one screen, so a link doesn't hold it.

const percent = v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(100)));

const widths = v.fallback(
  v.pipe(v.string(), v.parseJson(), v.object({ input: percent, results: percent, presented: percent })),
  {},
);

type Widths = v.InferOutput<typeof widths>;

/** `presented` is the results column in a presentation, whose type is larger. */
export type Column = keyof Widths;

export const useWidths = create<Widths>(() => v.parse(widths, readStored('localStorage', 'widths')));

/** Undefined goes back to the usual width. */
export function setWidth(column: Column, width: number | undefined): void {
  useWidths.setState({ [column]: width });
  writeStored('localStorage', 'widths', JSON.stringify(useWidths.getState()));
}
