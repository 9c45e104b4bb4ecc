import { splitSubscript } from '../../math/names.ts';
import type { Ink, Label } from '../figure.ts';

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
  /** The disc round a number or the frame round a constraint's name, and the colour of the text. */
  readonly disc: { readonly fill: Ink; readonly rim: Ink; readonly radius: number } | null;
  readonly ink: Ink;
  readonly width: number;
  readonly height: number;
  /** From its middle down to the baseline. */
  readonly drop: number;
  /** The room before the text, which a swatch takes. Without any the text is centred. */
  readonly indent: number;
}

export const SUBSCRIPT = { size: 0.7, drop: 0.26 };

const SIZES = { text: 14.5, name: 18, tick: 13, badge: 13, count: 12, key: 13.5, heading: 13.5, pointer: 13.5 };
const FRAMED_SIZE = 16;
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

const EMS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/[ .,ijltfI()]/, 0.32],
  [/r/, 0.41],
  [/[MW…\u2e80-\u{10ffff}]/u, 0.98],
  [/[\p{Lu}mw≤≥=<>+−]/u, 0.72],
];

const emsOf = (text: string): number =>
  [...text].reduce((sum, letter) => sum + (EMS.find(([letters]) => letters.test(letter))?.[1] ?? 0.52), 0);

/** From a label's middle down to its baseline, in ems. */
const BASELINE = { ui: 0.36, math: 0.3 };

const REMEMBERED = 2000;
const known = new Map<string, Lettering>();

/** The same few labels are set again for every frame, so they are kept. */
export function letteringOf(label: Label, magnification: number): Lettering {
  const key = `${magnification} ${label.style} ${label.ink} ${label.swatch} ${!label.on} ${label.backed} ${label.text}`;
  const lettering = known.get(key) ?? typeset(label, magnification);
  if (known.size >= REMEMBERED) known.clear();
  known.set(key, lettering);
  return lettering;
}

function typeset({ text, style = 'text', swatch, ink, on, backed }: Label, magnification: number): Lettering {
  const size = (on ? FRAMED_SIZE : SIZES[style]) * magnification;
  const font = style === 'name' ? 'math' : 'ui';
  const runs = style === 'name' ? runsOf(text) : [{ text, style: 'upright' } as const];
  const ems =
    runs.reduce((sum, run) => sum + emsOf(run.text) * (run.style === 'subscript' ? SUBSCRIPT.size : 1), 0) *
    (font === 'math' ? 1 : style === 'key' ? 1.06 : 1.17);
  const bold = font === 'ui' && style !== 'tick' && style !== 'key';
  const type = { runs, font, size, bold, drop: BASELINE[font] * size, indent: 0, ink } as const;
  if (style === 'badge' || style === 'count') {
    const [fill, rim] = style === 'badge' ? ([ink, 'paper'] as const) : (['paper', ink] as const);
    return {
      ...type,
      width: Math.max(1.7, ems + (style === 'badge' ? 0.9 : 0.6)) * size,
      height: 1.7 * size,
      disc: { fill, rim, radius: 0.85 * size },
      ink: style === 'badge' ? 'paper' : ink === 'muted' ? ink : 'ink',
    };
  }
  const hangs = runs.some((run) => run.style === 'subscript');
  const drop = (hangs ? 0.16 : 0.3) * size;
  if (backed) {
    const disc = { fill: 'paper', rim: 'paper', radius: 0.3 * size } as const;
    return { ...type, drop, width: (ems + 0.2) * size, height: 1.1 * size, disc };
  }
  if (on) {
    // Square, since a circle would pass for a vertex.
    const disc = { fill: 'paper', rim: swatch ?? ink, radius: 0.25 * size } as const;
    return { ...type, drop, width: Math.max(1.35, ems + 0.62) * size, height: 1.35 * size, disc };
  }
  const indent = swatch ? 0.5 * size : style === 'key' || style === 'heading' ? 1 : 0;
  return { ...type, width: ems * size + indent, height: 1.1 * size, indent, disc: null };
}

// Named here rather than in the theme, so that a saved picture carries its own fallbacks.
export const FONTS = {
  ui: '"Inter Variable", Inter, Helvetica, Arial, sans-serif',
  math: '"STIX Two Text", "Times New Roman", Times, serif',
};
