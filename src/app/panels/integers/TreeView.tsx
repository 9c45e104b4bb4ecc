import type { ReactElement } from 'react';
import type { NodeState, Tree } from '../../../analysis/integer/tree.ts';
import { branchPhrase, childrenOf } from '../../../explain/integers.ts';
import { plainText } from '../../../explain/phrase.ts';
import { toDecimal } from '../../../math/format.ts';
import { Scroller } from '../../parts/controls/Scroller.tsx';

export const NODES_DRAWN = 127;

// In em. A node is as wide as the longest bound needs, within these limits.
const [NARROWEST, WIDEST, LETTER, HEIGHT] = [4.7, 10, 0.5, 3.5];

const STATES: Readonly<Record<NodeState, string>> = {
  branched: '',
  integral: '✓',
  infeasible: 'empty',
  indivisible: 'not whole',
  pruned: 'pruned',
  open: 'open',
};

/** Each leaf has a column, and each parent stands over the middle of its children. */
function columnsOf(nodes: Tree['nodes']): number[] {
  const columns = nodes.map(() => 0);
  const all = childrenOf(nodes);
  let leaves = 0;
  const visit = (index: number): number => {
    const children = all[index];
    columns[index] = children.length
      ? children.map(visit).reduce((sum, column) => sum + column) / children.length
      : leaves++;
    return columns[index];
  };
  visit(0);
  return columns;
}

export function TreeView({
  tree,
  chosen,
  onChoose,
}: {
  tree: Tree;
  chosen: number | null;
  onChoose: (node: number) => void;
}): ReactElement {
  const nodes = tree.nodes.slice(0, NODES_DRAWN);
  const columns = columnsOf(nodes);
  const bounds = nodes.map((node) => plainText(branchPhrase(tree, node)));
  const pitch = Math.min(WIDEST, Math.max(NARROWEST, ...bounds.map(({ length }) => 0.8 + length * LETTER)));
  const [width, height] = [
    (Math.max(...columns) + 1) * pitch,
    (Math.max(...nodes.map(({ depth }) => depth)) + 1) * HEIGHT,
  ];
  // A tree that is a little too wide shrinks before it scrolls.
  const fontSize = `clamp(0.85rem, 99cqw / ${width}, 1rem)`;
  const centre = (index: number): [number, number] => [
    (columns[index] + 0.5) * pitch,
    (nodes[index].depth + 0.5) * HEIGHT,
  ];
  const button = (index: number): ReactElement => {
    const { relaxation, state } = nodes[index];
    const [left, top] = centre(index).map((size) => `${size}em`);
    const isBest = tree.outcome.status === 'optimal' && tree.outcome.node === index;
    return (
      <button
        key={index}
        type="button"
        style={{ left, top, width: `${pitch - 0.3}em` }}
        title={bounds[index]}
        data-state={isBest ? 'best' : state}
        aria-pressed={index === chosen}
        onClick={() => onChoose(index)}
      >
        <span className="bound">
          <bdi>{bounds[index]}</bdi>
        </span>
        <span className="hint">
          {relaxation && state !== 'pruned' && toDecimal(relaxation.objective, 4)} {isBest ? '★' : STATES[state]}
        </span>
      </button>
    );
  };
  return (
    <Scroller label="Branch and bound tree">
      <div className="tree" style={{ width: `${width}em`, height: `${height}em`, fontSize }}>
        <svg viewBox={`0 0 ${width} ${height}`} aria-hidden>
          <path
            d={nodes
              .map(({ parent }, index) => (parent === null ? '' : `M${centre(parent)}L${centre(index)}`))
              .join('')}
          />
        </svg>
        {[...nodes.keys()].map(button)}
      </div>
    </Scroller>
  );
}
