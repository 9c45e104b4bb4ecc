import type { Source } from '../source.ts';

// Each notation is known by a sign that typed text never has. Only the start and the end of a text are looked at.

const LOOKED_AT = 50_000;
const samples = new WeakMap<Source, string>();

/** Without comments, in which typed text may mention anything, and with no runs of white space. */
function codeOf(source: Source): string {
  const known = samples.get(source);
  if (known !== undefined) return known;
  const text = source.text.trim();
  const code = (text.length > 2 * LOOKED_AT ? `${text.slice(0, LOOKED_AT)}\n${text.slice(-LOOKED_AT)}` : text)
    .replace(/\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|(?:#|%|\/\/|^\\ |(?<!\S)-- (?=\p{L}{2})).*|^title ".*/gmu, '')
    .replace(/[^\S\r\n]{2,}|[^\S\r\n ]/g, ' ')
    .replace(/ ?[\r\n][\r\n ]*/g, '\n');
  samples.set(source, code);
  return code;
}

const hasArrays = (code: string): boolean =>
  /(?<![\w"])(?:(?:int)?linprog|milp) ?\(/.test(code) ||
  (/(?:^|; ?)[cfC] ?= ?-?(?:\w+\.array\()?\[[^\]]{0,2000}[\d.][ ,;]/m.test(code) &&
    /(?:^|; ?)A\w{0,3} ?= ?-?(?:\w+\.array\()?\[/m.test(code));

const PYTHON = [
  /^(?:>>> )?(?:import|from) \w|\b(?:np|numpy|optimize|scipy)\.\w|[(,=] ?None\b|milp ?\(/m,
  // An argument by name, or a list of lists.
  /linprog ?\([^;()]{0,300}\b(?:c|[Ab]_(?:ub|eq)|bounds|method) ?=|\[\s?\[[^\]]{0,50000}\]\s?[,\]]/,
];

const isPython = (code: string): boolean => PYTHON.some((sign) => sign.test(code));

export const isMatlab = (source: Source): boolean => hasArrays(codeOf(source)) && !isPython(codeOf(source));

export const isScipy = (source: Source): boolean => hasArrays(codeOf(source)) && isPython(codeOf(source));

export function isAmpl(source: Source): boolean {
  const code = codeOf(source);
  return (
    /(?:^|; ?|ampl: )(?:set \w+ ?(?:;|:?=)|(?:var|param) \w+ ?\{)/m.test(code) ||
    (/(?:^|; ?|ampl: )var [\p{L}\d_]+\s?,?\s?(?:;|[<>:]?=|integer|binary|")/mu.test(code) &&
      /(?:m(?:ax|in)imize|s\.t\.|subj(?:ect)? to)\s[\p{L}\d_]+ ?[:{"][^;]{0,50000};/u.test(code))
  );
}

const LINGO_OBJECTIVE = /(?:^|[;\]:] ?)m(?:ax|in) ?=[^;<>]{0,50000};/im;

export const mayBeLingo = (source: Source): boolean => LINGO_OBJECTIVE.test(codeOf(source));

export function isLingo(source: Source): boolean {
  const code = codeOf(source);
  if (/(?:^|[;=] ?)@(?:gin|bin|free|bnd|for|sum) ?\(/im.test(code)) return true;
  const bare = code.replace(/![^;]{0,2000};/g, '');
  // Typed text may have a ! too, but LINGO has no 3x for 3*x.
  return (
    LINGO_OBJECTIVE.test(bare) &&
    (/^(?:model|sets|data) ?:/im.test(bare) ||
      (bare !== code && !/\b\d+ ?\p{L}/u.test(bare) && /;\s?(?:end)?\s?$/i.test(code)))
  );
}

export const isPulp = (source: Source): boolean =>
  /^M(?:AX|IN)IMIZE$/m.test(codeOf(source)) && /^VARIABLES$/m.test(codeOf(source));

export const isWolfram = (source: Source): boolean =>
  /(?:^|[;=] ?)(?:N?(?:M(?:ax|in)(?:imize|Value)|ArgM(?:ax|in))|FindM(?:ax|in)(?:imum|Value)|Linear(?:Optimization|Programming)) ?\[[^\]]{0,50000}[,{]/im.test(
    codeOf(source),
  );

const GENERAL = 'Have it write the model as an LP or MPS file, and open that.';

/** Languages that would have to be run, with the way to get a file from each. */
const OTHERS: readonly (readonly [name: string, sign: RegExp, advice: string])[] = [
  [
    'a GAMS model',
    /\.\.[^;]{0,2000}=[lge]=|^solve \w+ (?:using|m(?:ax|in)imizing) /im,
    'Its solver CONVERT writes an LP or MPS file that can be opened.',
  ],
  [
    'a PuLP program',
    /\bLp(?:Problem|Variable)[(.]/,
    'Paste what print(problem) shows, or open the file that writeLP writes.',
  ],
  ['a Pyomo program', /\b(?:Concrete|Abstract)Model\(|^(?:from|import) pyomo/m, GENERAL],
  [
    'a JuMP program',
    /^@(?:variable|constraint|objective)s?\(/m,
    'Its write_to_file writes an LP or MPS file that can be opened.',
  ],
  ['a CVXPY or CVX program', /^(?:from|import) cvx(?:py|opt)|^cvx_begin|\bcp\.Variable\(/m, GENERAL],
  [
    'a Gurobi, CPLEX or OR-Tools program',
    /^(?:from|import) (?:gurobipy|docplex|ortools|mip)\b|\.(?:addVars?|addConstrs?|NumVar|IntVar)\(/m,
    GENERAL,
  ],
  ['an OPL model', /^dvar (?:float|int|boolean)/m, GENERAL],
  ['a MiniZinc model', /^solve (?:m(?:ax|in)imize .*|satisfy);/m, GENERAL],
  ['a Mosel model', /^end-(?:model|declarations)$/m, GENERAL],
  ['a ZIMPL model', /^subto \w+ ?:/m, GENERAL],
  [
    'an R program',
    /\blp ?\( ?(?:direction ?= ?)?["']m(?:ax|in)|^library\(/m,
    'Write its arrays as a table, with max or min and a relation in each row.',
  ],
  [
    'a Maple call',
    /\bLPSolve ?\(|^with ?\((?:simplex|Optimization)\)/m,
    'Write the objective and the constraints on a line each.',
  ],
  [
    'a MATLAB program with optimproblem or glpk',
    /\b(?:optim(?:problem|var)|glpk) ?\(/,
    'Only the arrays of linprog and intlinprog are read.',
  ],
];

export const otherLanguageOf = (source: Source): (typeof OTHERS)[number] | undefined =>
  OTHERS.find(([, sign]) => sign.test(codeOf(source)));

export function refuseOtherLanguage(source: Source): never {
  const [name, , advice] = otherLanguageOf(source) ?? ['a program', null, GENERAL];
  return source.fail(`This is ${name}, which is not read. ${advice}`, { from: 0, to: 0 });
}
