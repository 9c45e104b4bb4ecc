import type { Palette } from './figure.ts';
import { FIXED_COLOURS } from './inks.ts';

// The themes' colours, for where there is no style sheet to read them from. A test keeps them equal to theme.css.

function paletteFrom(named: Readonly<Record<string, string>>, constraints: string, series: string): Palette {
  const numbered = (stem: string, colours: string): string[][] =>
    colours.split(' ').map((colour, k) => [`${stem}-${k}`, `#${colour}`]);
  const all: Partial<Record<string, string>> = {
    ...FIXED_COLOURS,
    ...named,
    ...Object.fromEntries([...numbered('constraint', constraints), ...numbered('series', series)]),
  };
  return (ink) => all[ink] ?? named.ink;
}

export const ON_PAPER = paletteFrom(
  {
    paper: '#ffffff',
    ink: '#1a2030',
    muted: '#59637a',
    path: '#d23a16',
    objective: '#6d3bc8',
    good: '#0a7550',
    bad: '#bf1f3c',
  },
  '0072b2 e69f00 009e73 cc79a7 56b4e9 999933 882255 44aa99 4b3fa6 a6761d',
  'd23a16 0072b2 8a6d3b b5479a 009e73 4b3fa6 3aa0d8 7a8b1e a3324f 2a7f86 7a4fd0 c28a00 de6b8a 1d5c3a 14306e 9a4a12 c2188f 55a630 00a0a8 e07b00 5b6f9e',
);

export const IN_THE_DARK = paletteFrom(
  {
    paper: '#11151d',
    ink: '#e9edf5',
    muted: '#a3aec3',
    path: '#ff8259',
    objective: '#c0a0ff',
    good: '#52d6a0',
    bad: '#ff8a9a',
  },
  '4aa3e8 f2b63c 2cc79a e69ac3 98d8f7 c4c45a d0608f 74d6c5 968cf0 cfa35c',
  'ff8259 4aa3e8 c9a873 e98bd0 2cc79a a399ff a4e0fb b9cc52 f0708f 5cc4cc c49bff f0cc4a ffb3c6 8fe0a8 6b8cff e09a62 ff66cc 8be05a 3fe0e0 ffb02e 9db2e6',
);
