import { proofNote } from '../explain/proof.ts';
import type { ProofOptions } from '../simplex/proof/proof.ts';
import { isProvable, type Walk } from '../simplex/walk.ts';
import { showProgress, warn } from './output.ts';

/** Proves a verdict of the revised engine unless the flags decline. The exact engine never loads the proof's code. */
export async function withProof(walk: Walk, flags: ProofOptions & { readonly json?: boolean }): Promise<Walk> {
  if (flags.proof === false || !isProvable(walk)) return walk;
  const { proved } = await import('../simplex/proof/prove.ts');
  showProgress('Proving the verdict in exact fractions');
  const result = proved(walk, flags);
  showProgress('');
  const note = proofNote(result);
  // Text for people has the note in its place.
  if (note && flags.json)
    warn(`note: ${result.proof?.status === 'not-proved' ? 'The verdict is not proved. ' : ''}${note}`);
  return result;
}
