import { badDays } from './bad-days.ts';
import { kleeMinty } from './klee-minty.ts';
import { simplex } from './simplex.ts';
import type { Tour } from './tour.ts';

export const TOURS: readonly Tour[] = [simplex, kleeMinty, badDays];
