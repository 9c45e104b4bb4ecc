import { wrapped } from '../../math/wrap.ts';
import type { Block, Grid, Matrix } from '../blocks.ts';
import { type Phrase, plainText } from '../phrase.ts';

const WIDTH = 100;

/** A bar over a letter takes no room. */
const widthOf = (text: string): number => [...text.replace(/\p{M}/gu, '')].length;

/** Each cell padded to its column's width, flush right unless `isLeft`. */
function padded(rows: readonly (readonly string[])[], isLeft: (column: number) => boolean): string[][] {
  const widths = rows[0].map((_, j) => rows.reduce((most, row) => Math.max(most, widthOf(row[j])), 0));
  return rows.map((row) =>
    row.map((cell, j) => {
      const room = ' '.repeat(widths[j] - widthOf(cell));
      return isLeft(j) ? cell + room : room + cell;
    }),
  );
}

/** For a terminal, with one kind of space and of minus. */
export function toText(blocks: readonly Block[], decimals: boolean): string {
  // Spaces that don't break are kept until the lines are made.
  const set = (words: Phrase): string =>
    plainText(words, decimals)
      .replace(/\p{Cc}/gu, '\uFFFD')
      .replaceAll('−', '-');
  const indented = (lines: readonly string[]): string => lines.map((line) => `  ${line}`.trimEnd()).join('\n');

  const setGrid = ({ header, rows, ruledRows, ruledColumns, hasRemarks }: Grid): string => {
    const pivotColumn = rows.flatMap((row) => row.flatMap(({ mark }, j) => (mark === 'pivot' ? [j] : [])))[0];
    const cells = [...header, ...rows].map((row) =>
      row.map(({ words, mark }, j) =>
        mark === 'pivot' ? `[${set(words)}]` : set(words) + (j === pivotColumn ? ' ' : ''),
      ),
    );
    const lines = padded(cells, (j) => hasRemarks && j === cells[0].length - 1);
    const join = (row: readonly string[], bar: string, gap: string): string =>
      row.map((cell, j) => (j ? (ruledColumns.includes(j) ? bar : gap) : '') + cell).join('');
    const rule = join(
      lines[0].map((cell) => '─'.repeat(widthOf(cell))),
      '─┼─',
      '──',
    );
    return indented(
      lines.flatMap((row, i) => [
        ...(i === header.length || ruledRows.includes(i - header.length) ? [rule] : []),
        join(row, ' │ ', '  '),
      ]),
    );
  };
  const setMatrix = ({ name, rows }: Matrix): string => {
    const lead = `${set(name)} = `;
    const entries = padded(
      rows.map((row) => row.map(set)),
      () => false,
    );
    return indented(entries.map((row, i) => `${i ? ' '.repeat(widthOf(lead)) : lead}[ ${row.join('  ')} ]`));
  };

  const setBlock = (block: Block): string => {
    switch (block.kind) {
      case 'title':
      case 'heading':
        return `${set(block.words)}\n${(block.kind === 'title' ? '=' : '-').repeat(widthOf(set(block.words)))}`;
      case 'paragraph':
        return wrapped(set(block.words), WIDTH, widthOf).join('\n');
      case 'equations': {
        const lines = block.lines.map((parts) => parts.map(set));
        return indented(padded(lines, (j) => j === 1 && lines[0].length === 2).map((parts) => parts.join(' ')));
      }
      case 'table':
        return setGrid(block.grid);
      case 'matrices':
        return block.matrices.map(setMatrix).join('\n\n');
      case 'tree':
        return indented(block.items.map(({ depth, words }) => `${'│ '.repeat(depth)}${set(words)}`));
      case 'page-break':
        return '─'.repeat(WIDTH);
    }
  };
  return `${blocks
    .map(setBlock)
    .join('\n\n')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')}\n`;
}
