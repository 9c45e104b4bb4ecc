import type { Ink } from './figure.ts';

// Inks that are the same in every theme.

/** From blue to amber and ever lighter, so that the order shows without red and green. Both papers contrast with it. */
const RAMP = [
  [0x3b, 0x5c, 0xeb],
  [0x98, 0x52, 0xd8],
  [0xd6, 0x53, 0x9f],
  [0xf3, 0x7a, 0x58],
  [0xe9, 0xab, 0x14],
];

export const TIME_INKS = 32;

/** The colour of a moment, from 0 at the start of a walk to 1 at its end. */
export const timeInk = (share: number): Ink => `time-${Math.min(TIME_INKS - 1, Math.floor(share * TIME_INKS))}`;

function rampColour(k: number): string {
  const along = (k / (TIME_INKS - 1)) * (RAMP.length - 1);
  const stop = Math.min(RAMP.length - 2, Math.floor(along));
  const channels = RAMP[stop].map((from, c) => Math.round(from + (along - stop) * (RAMP[stop + 1][c] - from)));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export const FIXED_COLOURS: Readonly<Partial<Record<Ink, string>>> = {
  light: '#ffffff',
  shade: '#050a24',
  ...Object.fromEntries(Array.from({ length: TIME_INKS }, (_, k) => [`time-${k}`, rampColour(k)])),
};
