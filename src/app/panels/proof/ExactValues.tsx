import type { ReactElement } from 'react';
import { symbol } from '../../../explain/phrase.ts';
import { toFraction } from '../../../math/format.ts';
import { isZero } from '../../../math/rational.ts';
import type { Vector } from '../../../math/vector.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { Certificate } from '../../../simplex/proof/proof.ts';
import { Scroller } from '../../parts/controls/Scroller.tsx';
import { WordsTable } from '../../parts/typeset/WordsTable.tsx';

interface Props {
  readonly problem: Problem;
  readonly certificate: Certificate;
}

/** The fractions are plain text, which can be copied, and which the page's decimals leave alone. */
export function ExactValues({ problem: { variables, rows }, certificate }: Props): ReactElement {
  const table = (of: 'variable' | 'row', title: string, values: Vector): ReactElement | null => {
    const listed = [...values.keys()].filter((k) => !isZero(values[k]));
    const name = (k: number): ReturnType<typeof symbol> =>
      of === 'row' ? symbol(rows[k].name, k) : symbol(variables[k].name);
    return listed.length === 0 ? null : (
      <WordsTable
        label={`The exact ${title} of each ${of}`}
        head={[of, title]}
        count={listed.length}
        row={(place) => [[name(listed[place])], [toFraction(values[listed[place]])]]}
      />
    );
  };
  return (
    <>
      {'objective' in certificate && (
        <Scroller label="The exact optimum">
          <p className="long-fraction">{toFraction(certificate.objective)}</p>
        </Scroller>
      )}
      {'x' in certificate && table('variable', 'value', certificate.x)}
      {'ray' in certificate && table('variable', 'direction', certificate.ray)}
      {'duals' in certificate && table('row', 'dual', certificate.duals)}
      {'farkas' in certificate && table('row', 'multiplier', certificate.farkas)}
      <p className="hint">Zeros are left out. The JSON export has every value.</p>
    </>
  );
}
