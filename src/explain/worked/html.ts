import { type Shown, shownDecimal } from '../../math/format.ts';
import { splitSubscript } from '../../math/names.ts';
import { abs } from '../../math/rational.ts';
import type { Block, Cell, Grid, Matrix } from '../blocks.ts';
import { type Phrase, plainText } from '../phrase.ts';
import { STYLE } from './style.ts';

/** The SVG of a step, or null for no picture. It is the one thing that is put in as markup. */
export type Pictures = (step: number) => string | null;

/** Whatever a user's text holds, it stays text. */
export const htmlText = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const tag = (name: string, content: string | readonly string[], classes = ''): string =>
  `<${name}${classes ? ` class="${classes}"` : ''}>${[content].flat().join('')}</${name}>`;

function setName(name: string): string {
  const { stem, subscript } = splitSubscript(name);
  const letters = htmlText(stem).replace(/^(.)\u0304/u, '<span class="bar">$1</span>');
  return tag('span', [tag('i', letters), subscript && tag('sub', htmlText(subscript))], 'symbol');
}

function setNumber(value: Shown, decimals: boolean): string {
  const size = abs(value);
  const decimal = decimals && shownDecimal({ ...value, ...size });
  const digits = decimal
    ? decimal.replace('-', '−')
    : size.den === 1n
      ? `${size.num}`
      : tag('span', [tag('span', `${size.num}`), tag('span', '/', 'unseen'), tag('span', `${size.den}`)], 'stacked');
  return tag('span', [value.num < 0n ? '−' : '', digits], 'symbol');
}

/** Equations of more parts are set as running text, which can break. */
const MOST_ALIGNED = 12;
/** A table of more characters across is set smaller, and equations as running text, to fit the paper. */
const ACROSS = 92;

/** The blocks as an `article`, which `STYLE` lays out. */
export function htmlArticle(blocks: readonly Block[], decimals: boolean, pictures?: Pictures): string {
  const set = (words: Phrase): string =>
    words
      .map((part) =>
        typeof part === 'string' ? htmlText(part) : 'name' in part ? setName(part.name) : setNumber(part, decimals),
      )
      .join('');
  const plainTable = (rows: readonly (readonly string[])[], classes: string): string =>
    tag(
      'table',
      rows.map((cells) =>
        tag(
          'tr',
          cells.map((cell) => tag('td', cell)),
        ),
      ),
      classes,
    );

  const setGrid = ({ header, rows, ruledRows, ruledColumns, hasRemarks }: Grid): string => {
    const line = (cells: readonly Cell[], isHead: boolean, isRuled: boolean): string => {
      const setCell = ({ words, mark }: Cell, j: number): string => {
        const classes = [ruledColumns.includes(j) && 'ruled', hasRemarks && j === cells.length - 1 && 'remark', mark];
        const content = mark === 'pivot' ? tag('b', set(words)) : set(words);
        return tag(isHead && words.length ? 'th' : 'td', content, classes.filter(Boolean).join(' '));
      };
      return tag('tr', cells.map(setCell), isRuled ? 'ruled' : '');
    };
    const lines = [...header, ...rows].map((cells) => cells.map(({ words }) => words));
    const across = widthOf(lines, decimals) + 2 * header[0].length;
    const head = header.map((cells) => line(cells, true, false));
    const body = rows.map((cells, i) => line(cells, false, i === 0 || ruledRows.includes(i)));
    const size = Math.min(1, ACROSS / across).toFixed(2);
    return `<div class="across" style="--size:${size}">${tag('table', [tag('thead', head), tag('tbody', body)], 'grid')}</div>`;
  };
  const setMatrix = ({ name, rows }: Matrix): string => {
    const entries = rows.map((row) => row.map(set));
    return tag('div', [tag('span', `${set(name)} =`), plainTable(entries, 'matrix')]);
  };
  const setEquations = (lines: readonly (readonly Phrase[])[]): string => {
    const isAligned = lines[0].length > 2 && lines[0].length <= MOST_ALIGNED && widthOf(lines, decimals) <= ACROSS;
    const rows = lines.map((parts) => parts.map(set));
    const running = rows.map(([label, ...rest]) => [label, rest.filter(Boolean).join(' ')]);
    return tag('div', plainTable(isAligned ? rows : running, isAligned ? 'equations aligned' : 'equations'), 'across');
  };
  const setTree = (items: Extract<Block, { kind: 'tree' }>['items']): string => {
    const closing = (levels: number): string => '</li></ul>'.repeat(levels);
    const lines = items.map(({ depth, words }, k) => {
      const above = items[k - 1]?.depth ?? -1;
      return `${depth > above ? '<ul>' : `${closing(above - depth)}</li>`}<li>${tag('span', set(words))}`;
    });
    return tag('div', [...lines, closing((items.at(-1)?.depth ?? -1) + 1)], 'branches');
  };
  const setBlock = (block: Block): string => {
    switch (block.kind) {
      case 'title':
        return tag('h1', set(block.words));
      case 'heading':
        return tag('h2', set(block.words));
      case 'paragraph':
        return tag('p', set(block.words));
      case 'equations':
        return setEquations(block.lines);
      case 'table':
        return setGrid(block.grid);
      case 'matrices':
        return tag('div', block.matrices.map(setMatrix), 'matrices');
      case 'tree':
        return setTree(block.items);
      case 'page-break':
        return '<hr>';
    }
  };

  const setSection = ([first, ...rest]: readonly Block[]): string => {
    if (first.kind === 'page-break') return setBlock(first);
    const picture = first.kind === 'heading' && first.step !== undefined && pictures?.(first.step);
    // The picture goes beside the words, under a table that may need the whole width.
    const split = picture ? rest.findIndex(({ kind }) => kind === 'table' || kind === 'equations') + 1 : rest.length;
    const words = tag('div', rest.slice(split).map(setBlock));
    const below = picture ? tag('div', [words, tag('figure', picture)], 'pictured') : '';
    return tag('section', [...[first, ...rest.slice(0, split)].map(setBlock), below]);
  };
  return tag('article', `\n${sectionsOf(blocks).map(setSection).join('\n')}\n`, 'worked');
}

/** A stacked fraction is as wide as its longer half. */
const lengthOf = (words: Phrase, decimals: boolean): number =>
  plainText(words, decimals).replace(/(\d+)\/(\d+)/g, (_, a: string, b: string) => (a.length > b.length ? a : b))
    .length;

/** In characters, with each column as wide as its longest cell. */
const widthOf = (lines: readonly (readonly Phrase[])[], decimals: boolean): number =>
  lines[0].reduce(
    (sum, _, j) => sum + lines.reduce((most, line) => Math.max(most, lengthOf(line[j] ?? [], decimals)), 0),
    0,
  );

function sectionsOf(blocks: readonly Block[]): Block[][] {
  const sections: Block[][] = [];
  for (const block of blocks) {
    const last = sections.at(-1);
    if (last && !['title', 'heading', 'page-break'].includes(block.kind)) last.push(block);
    else sections.push([block]);
  }
  return sections;
}

/** A page that stands alone: no script, and nothing to fetch. */
export function toHtml(blocks: readonly Block[], decimals: boolean, pictures?: Pictures): string {
  const [first] = blocks;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${htmlText(first.kind === 'title' ? plainText(first.words) : 'Worked solution')}</title>
<style>${STYLE}</style>
${htmlArticle(blocks, decimals, pictures)}
</html>
`;
}
