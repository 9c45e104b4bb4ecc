import type { Ink, Palette } from '../figure/figure.ts';
import { FIXED_COLOURS } from '../figure/inks.ts';

/** The colours of the theme that applies to an element. */
export function paletteOf(element: Element): Palette {
  const style = getComputedStyle(element);
  const known = new Map<Ink, string>();
  return (ink) => {
    // The style sheet may have been minified to three digits.
    const colour =
      known.get(ink) ??
      FIXED_COLOURS[ink] ??
      style
        .getPropertyValue(`--${ink}`)
        .trim()
        .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
    known.set(ink, colour);
    return colour;
  };
}
