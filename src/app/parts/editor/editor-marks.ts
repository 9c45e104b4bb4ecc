import { type Extension, type Range, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Reading } from '../../../formats/reading.ts';
import type { Place } from '../../../problem/input-error.ts';
import { constraintColour } from '../typeset/colours.ts';

// What the editor draws over the text: each constraint's colour, the lit line, and the underlined error.

const COLOURED_CONSTRAINTS = 2000;

const setMarks = StateEffect.define<DecorationSet>();

const marksField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

function constraintUnder({ target }: Event): number | null {
  const line = target instanceof Element ? target.closest<HTMLElement>('[data-constraint]') : null;
  return line ? Number(line.dataset.constraint) : null;
}

export const marks = (light: (constraint: number | null) => void): Extension => [
  marksField,
  EditorView.domEventHandlers({
    pointermove: (event) => light(constraintUnder(event)),
    pointerleave: () => light(null),
  }),
];

export interface Marked {
  /** The last text that could be read. */
  readonly source: { readonly text: string; readonly reading: Reading } | null;
  readonly error: Place | null;
}

export function markLines(view: EditorView, { source, error }: Marked, lit: number | null): void {
  const { doc } = view.state;
  const shown = view.state.field(marksField);
  const marked =
    source?.text === doc.toString()
      ? Decoration.set(readingMarks(doc, source.reading, lit), true)
      : // The places belong to an older text, so the colours stay where the edits have carried them.
        shown.update({
          filter: (_from, _to, { spec }) => spec.class !== 'text-error',
          add: error ? underline(doc, error, 'text-error') : [],
        });
  // Most edits leave the marks as they are, and a dispatch would have the editor measure itself again.
  if (!isSame(shown, marked)) view.dispatch({ effects: setMarks.of(marked) });
}

function isSame(a: DecorationSet, b: DecorationSet): boolean {
  const [one, other] = [a.iter(), b.iter()];
  for (; one.value && other.value; one.next(), other.next())
    if (one.from !== other.from || one.to !== other.to || !one.value.eq(other.value)) return false;
  return one.value === other.value;
}

function readingMarks(
  doc: Text,
  { constraintPlaces, objectivePlace, notes }: Reading,
  lit: number | null,
): Range<Decoration>[] {
  const byLine = new Map<number, number>();
  constraintPlaces.slice(0, COLOURED_CONSTRAINTS).forEach((place, constraint) => {
    const start = place && doc.lineAt(place.from).from;
    if (start !== null && (constraint === lit || !byLine.has(start))) byLine.set(start, constraint);
  });
  const ranges = [...byLine].map(([start, constraint]) =>
    Decoration.line({
      class: constraint === lit ? 'lit' : '',
      attributes: { style: `--swatch: ${constraintColour(constraint)}`, 'data-constraint': `${constraint}` },
    }).range(start),
  );
  if (objectivePlace)
    ranges.push(Decoration.line({ class: 'objective-line' }).range(doc.lineAt(objectivePlace.from).from));
  return ranges.concat(notes.flatMap(({ place }) => (place ? underline(doc, place, 'text-note') : [])));
}

/** Something missing has no width, so the character before it is marked. */
function underline(doc: Text, place: Place, className: string): Range<Decoration>[] {
  const to = Math.min(place.to, doc.length);
  const from = Math.min(place.from, to);
  const blank = doc.sliceString(from, to).trim() === '';
  const line = doc.lineAt(from);
  const end = blank ? line.from + doc.sliceString(line.from, from).trimEnd().length : to;
  const start = blank ? Math.max(line.from, end - 1) : from;
  return start < end ? [Decoration.mark({ class: className }).range(start, end)] : [];
}
