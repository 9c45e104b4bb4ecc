import { splitSubscript } from '../../math/names.ts';
import type { Ink, Label } from '../figure.ts';
import type { Rect } from './view.ts';

/** A stretch of a label in one style. */
export interface Letters {
  readonly text: string;
  readonly style: 'upright' | 'italic' | 'subscript';
}

/** A label typeset, with sizes in pixels. The width is estimated, so that no browser is needed. */
export interface Lettering {
  readonly runs: readonly Letters[];
  readonly font: 'ui' | 'math';
  readonly size: number;
  readonly bold: boolean;
  /** The disc round a number, if it has one, and the colour of the text. */
  readonly disc: { readonly fill: Ink; readonly rim: Ink } | null;
  readonly ink: Ink;
  readonly width: number;
  readonly height: number;
  /** The room before the text, which a swatch takes. Without any the text is centred. */
  readonly indent: number;
}

export const SUBSCRIPT = { size: 0.7, drop: 0.26 };

const SIZES = { text: 14.5, name: 18, tick: 13, badge: 13, count: 12, key: 13.5, heading: 13.5, pointer: 13.5 };
const LONGEST_NAME = 22;
const WORDS = new Set(['max', 'min', 'enters', 'lets', 'go', 'takes', 'over', 'starting', 'objective']);

function runsOf(text: string): Letters[] {
  return text.split(/( )/).flatMap((word): Letters[] => {
    if (WORDS.has(word) || !/^\p{L}/u.test(word)) return [{ text: word, style: 'upright' }];
    const { stem, subscript } = splitSubscript(
      word.length > LONGEST_NAME ? `${word.slice(0, LONGEST_NAME - 1)}…` : word,
    );
    return [{ text: stem, style: 'italic' }, ...(subscript ? [{ text: subscript, style: 'subscript' } as const] : [])];
  });
}

const emsOf = (text: string): number =>
  [...text].reduce(
    (sum, letter) => sum + (/[ .,il1tfr]/.test(letter) ? 0.36 : /[\p{Lu}mw≤≥]/u.test(letter) ? 0.76 : 0.53),
    0,
  );

export function letteringOf({ text, style = 'text', swatch, ink }: Label, magnification: number): Lettering {
  const size = SIZES[style] * magnification;
  const font = style === 'name' ? 'math' : 'ui';
  const runs = style === 'name' ? runsOf(text) : [{ text, style: 'upright' } as const];
  const ems =
    runs.reduce((sum, run) => sum + emsOf(run.text) * (run.style === 'subscript' ? SUBSCRIPT.size : 1), 0) *
    (font === 'math' ? 1 : style === 'key' ? 1.03 : 1.13);
  const type = { runs, font, size, bold: font === 'ui' && style !== 'tick' && style !== 'key' } as const;
  if (style === 'badge' || style === 'count') {
    const [fill, rim] = style === 'badge' ? ([ink, 'paper'] as const) : (['paper', ink] as const);
    const width = Math.max(1.7, ems + (style === 'badge' ? 0.9 : 0.6)) * size;
    return {
      ...type,
      width,
      height: 1.7 * size,
      indent: 0,
      disc: { fill, rim },
      ink: style === 'badge' ? 'paper' : ink === 'muted' ? ink : 'ink',
    };
  }
  const indent = swatch ? 0.5 * size : style === 'key' || style === 'heading' ? 1 : 0;
  return { ...type, width: ems * size + indent, height: 1.1 * size, indent, disc: null, ink };
}

/** A bar like the one beside a constraint's line in the editor. A dot would pass for a vertex. */
export const swatchOf = (box: Rect, size: number): Rect => ({
  left: box.left,
  top: box.top + box.height / 2 - 0.45 * size,
  width: 0.3 * size,
  height: 0.9 * size,
});

// Named here rather than in the theme, so that a saved picture carries its own fallbacks.
export const FONTS = {
  ui: '"Inter Variable", Inter, Helvetica, Arial, sans-serif',
  math: '"STIX Two Text", "Times New Roman", Times, serif',
};

/** From a label's middle down to its baseline, in ems. */
export const BASELINE = { ui: 0.36, math: 0.3 };
