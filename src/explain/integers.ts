import type { CuttingPlanes } from '../analysis/integer/cutting-planes.ts';
import type { Cut, CutTerm } from '../analysis/integer/gomory.ts';
import { fractionalPart } from '../analysis/integer/integrality.ts';
import type { Incumbent, Tree, TreeNode } from '../analysis/integer/tree.ts';
import { equals, isZero, ONE, sign } from '../math/rational.ts';
import { coefficientsOf } from '../problem/terms.ts';
import { type Block, paragraph } from './blocks.ts';
import { rowPhrase } from './duality.ts';
import { columnSymbol, type NotatedWalk } from './notation/names.ts';
import { counted, joined, type Named, type Phrase, phrase, RELATION_SIGNS, sumPhrase, symbol } from './phrase.ts';
import { unprovedNote } from './proof.ts';
import { amount, termsPhrase } from './tableau/amount.ts';
import { coordinates } from './verdict.ts';

// Branch and bound, and Gomory's cuts, in words. `z` is what the notation calls the objective.

/** Completes "In whole numbers: …". */
export function integerOutcomePhrase(tree: Tree, z: Named): Phrase {
  const note = unprovedNote(tree);
  return phrase`${endingPhrase(tree, z)}${note ? ` Not proved. ${note}` : ''}`;
}

function endingPhrase({ problem, outcome, nodes, options, profile }: Tree, z: Named): Phrase {
  const under = options.engine === 'revised' ? ` in the ${profile} profile` : '';
  const found = ({ objective, x }: Incumbent): Phrase =>
    phrase`${z}\u00a0=\u00a0${objective} at ${coordinates(problem, x)}`;
  if (outcome.status === 'optimal') return phrase`${found(outcome)}, after ${counted(nodes.length, 'node')}${under}.`;
  if (outcome.status === 'infeasible') return ['there is no feasible point.'];
  if (outcome.status === 'unbounded') {
    return phrase`the problem is unbounded, from ${coordinates(problem, outcome.x)} in the direction ${coordinates(problem, outcome.ray)}.`;
  }
  const incumbent = outcome.incumbent
    ? phrase`The best point so far has ${found(outcome.incumbent)}`
    : ['No whole point has been found'];
  return phrase`stopped by the ${outcome.status.replace('-', ' ')}. ${incumbent}${outcome.bound ? phrase`, and none can beat ${outcome.bound}` : []}.`;
}

export const branchPhrase = ({ problem }: Tree, { branch }: TreeNode): Phrase =>
  branch
    ? phrase`${symbol(problem.variables[branch.variable].name)} ${RELATION_SIGNS[branch.relation]} ${branch.value}`
    : ['root'];

/** The children of each node, the `<=` branch first. */
export function childrenOf(nodes: readonly TreeNode[]): number[][] {
  const children = nodes.map((): number[] => []);
  nodes.forEach(({ parent }, index) => {
    if (parent !== null) children[parent].push(index);
  });
  return children;
}

const NODES_PRINTED = 255;

export function treeBlocks(tree: Tree, z: Named): Block[] {
  const nodes = tree.nodes.slice(0, NODES_PRINTED);
  const children = childrenOf(tree.nodes);
  const itemsFrom = (index: number): { depth: number; words: Phrase }[] => [
    { depth: nodes[index].depth, words: nodePhrase(tree, index, tree.nodes[children[index][0]], z) },
    ...children[index].filter((child) => child < nodes.length).flatMap(itemsFrom),
  ];
  const aim = tree.problem.objective
    ? 'Each node solves the relaxation within the bounds of the branches above it.'
    : 'Any whole point will do, so the tree has no objective.';
  const cut = tree.nodes.length > nodes.length ? ` The first ${nodes.length} nodes are listed.` : '';
  return [paragraph([`${aim}${cut}`]), { kind: 'tree', items: itemsFrom(0) }];
}

function nodePhrase(tree: Tree, index: number, child: TreeNode | undefined, z: Named): Phrase {
  const { problem, outcome, nodes } = tree;
  const { relaxation, state } = nodes[index];
  const value = relaxation && problem.objective ? phrase`${z}\u00a0=\u00a0${relaxation.objective} ` : [];
  const found = relaxation ? phrase`${value}at ${coordinates(problem, relaxation.x)}. ` : [];
  const split = child?.branch && symbol(problem.variables[child.branch.variable].name);
  const isRounded = relaxation && !equals(relaxation.bound, relaxation.objective);
  const fates: Record<TreeNode['state'], Phrase> = {
    branched: split ? phrase`${split} is not whole, so branch on it.` : [],
    integral: [outcome.status === 'optimal' && outcome.node === index ? 'Whole, and the best.' : 'Whole.'],
    infeasible: ['No point is feasible.'],
    indivisible: ['An equality has no whole solution.'],
    pruned: phrase`Pruned: ${isRounded ? phrase`a whole point here reaches ${relaxation.bound} at best, which` : 'that'} doesn’t beat the best one found.`,
    open: ['Left open.'],
  };
  return phrase`${branchPhrase(tree, nodes[index])}: ${found}${fates[state]}`;
}

/** A cut from its source row on. The walk is the one whose optimum it cuts off. */
export function cutBlocks(walk: NotatedWalk, { kind, row, source }: Cut): Block[] {
  const { problem, columns } = walk;
  const { variable, value, terms } = source;
  const distance = ({ column, upper }: CutTerm): Phrase =>
    upper ? phrase`(${upper} − ${columnSymbol(walk, column, true)})` : [columnSymbol(walk, column)];
  const sum = (weight: (term: CutTerm) => CutTerm['entry']): [ReturnType<typeof amount>, Phrase][] =>
    terms.map((term) => [amount(weight(term)), distance(term)]);
  const x = symbol(problem.variables[variable].name);
  const part = fractionalPart(value);
  const line = (words: Phrase): Block => ({ kind: 'equations', lines: [[[], words]] });
  const names = problem.variables.map(({ name }) => name);
  const meanings = terms.flatMap(({ column, weight }) => {
    const { kind: role, meaning, expression } = columns[column];
    if (isZero(weight) || (role === 'own' && !meaning)) return [];
    const right = sumPhrase(expression.constant, coefficientsOf(expression.terms, names.length), names, names.length);
    return [phrase`${columnSymbol(walk, column)} = ${right}`];
  });
  const hasEqualities =
    problem.rows.some(({ relation }) => relation === '=') || columns.some(({ upper }) => upper && isZero(upper));
  const substituted = meanings.length
    ? phrase`With ${joined(meanings, ' and ')}${hasEqualities ? ', and the equalities' : ''}, that`
    : ['That'];
  return [
    paragraph(phrase`Before the cut, ${x} = ${value} is not whole. Its row of the optimal tableau is`),
    line(phrase`${termsPhrase(null, [[amount(ONE), [x]], ...sum(({ entry }) => entry)])} = ${value}`),
    paragraph(phrase`${weighing(kind, terms, part)} Every whole point then satisfies`),
    line(
      phrase`${termsPhrase(
        null,
        sum(({ weight }) => weight),
      )} ≥ ${part}`,
    ),
    paragraph(phrase`but that optimum does not: there the left side is 0. ${substituted} inequality becomes`),
    line(phrase`${symbol(row.name, problem.rows.length)}: ${rowPhrase(problem, row)}`),
  ];
}

function weighing(kind: Cut['kind'], terms: readonly CutTerm[], part: CutTerm['entry']): Phrase {
  const f = symbol('f');
  const rescaled = terms.some(({ unit }) => unit && !equals(unit, ONE))
    ? ' A variable that moves in steps other than 1 is counted in those steps for this.'
    : '';
  if (kind === 'fractional') {
    const negative = terms.find(({ entry }) => sign(entry) < 0 && !isZero(fractionalPart(entry)))?.entry;
    const example = negative ? phrase` (that of ${negative} is ${fractionalPart(negative)})` : [];
    return phrase`Keep the fractional part of each number${rescaled ? [] : example}.${rescaled}`;
  }
  const [a, g] = [symbol('a'), symbol('g')];
  const odds = phrase`${f}/(1 − ${f})`;
  return phrase`The right side has the fractional part ${f} = ${part}. A continuous variable keeps a positive entry ${a}, and gets −${a}\u202f${odds} for a negative one. A whole variable keeps the fractional part ${g} of its entry if ${g} ≤ ${f}, and gets (1 − ${g})\u202f${odds} otherwise.${rescaled}`;
}

export const lastCutText = ({ status }: CuttingPlanes): string =>
  status === 'optimal'
    ? 'The optimum is whole now, so no cut is left.'
    : `No further cut is made: ${status.replace('-', ' ')}.`;
