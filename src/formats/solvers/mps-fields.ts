import type { Word } from '../source.ts';

// The fields of fixed MPS, where a name may hold spaces.

const FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
] as const;
const FIXED = /^ .{2} .{8} {2}.{8} {2}.{12} {3}.{8} {2}.{12}$/;
/** A space between two other characters of one field. */
const SPACED = new RegExp(
  `^(?:${FIELDS.slice(1)
    .map(([start, end]) => `.{${start},${end - 3}}\\S\\s{1,10}\\S(?<!.{${end + 1}})`)
    .join('|')})`,
);

/** A $ that opens field 3 or 5 may start a comment, whose spaces say nothing about the layout. */
const beforeComment = (line: Word): Word => ({ ...line, text: line.text.replace(/^(.{14}|.{39})\$.*/, '$1') });

export const isData = ({ text }: Word): boolean => /^\s/.test(text);

/** Fields 1 and 2 are blank, so the line goes on with the column above. */
export const isContinuation = ({ text }: Word): boolean => /^ {12}/.test(text);

export function fieldsOf({ text, from }: Word): Word[] {
  return FIELDS.map(([start, end]) => ({
    text: text.slice(start, end).trim(),
    from: from + start,
    to: from + Math.min(end, text.length),
  })).filter((field) => field.text);
}

/** Only a name with a space needs them. A short line of free MPS fits too, but then its number stands in a name's place. */
export function needsFields(lines: readonly Word[]): boolean {
  if (!lines.some((line) => isData(line) && SPACED.test(line.text))) return false;
  const data = lines.filter(isData).map(beforeComment);
  if (!data.every(({ text }) => FIXED.test(text.trimEnd().padEnd(61)))) return false;
  const start = lines.findIndex(({ text }) => /^COLUMNS/i.test(text));
  const end = lines.findIndex((line, i) => i > start && !isData(line));
  const hasThirdField = (line: Word): boolean =>
    !isData(line) || /\S/.test(line.text.slice(...FIELDS[2])) || line.text.includes("'MARKER'");
  return (
    lines.slice(start).every(hasThirdField) &&
    lines.slice(start + 1, end).every((line) => isContinuation(line) || fieldsOf(line).length >= 3) &&
    data.some((line) => fieldsOf(line).some(({ text }) => text.includes(' ')))
  );
}

/** Punched cards are numbered in columns 73 to 80. */
export function withoutCardNumbers(lines: readonly Word[]): readonly Word[] {
  if (!lines.every(({ text }) => /^.{61} {11}.{0,7}\S *$/.test(text))) return lines;
  return lines.map(({ text, from }) => ({ text: text.slice(0, 61), from, to: from + 61 }));
}
