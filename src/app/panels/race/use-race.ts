import { useEffect, useMemo, useRef, useState } from 'react';
import { type CompareOptions, seedsOf } from '../../../analysis/compare.ts';
import { compareAcross } from '../../../analysis/compare-across.ts';
import type { Interior } from '../../../analysis/interior/interior-point.ts';
import type { PossibleWalks } from '../../../analysis/paths/possible.ts';
import { SPARING, sparingLimit } from '../../../analysis/race.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveOptions } from '../../../simplex/options.ts';
import { findRule } from '../../../simplex/rules/list.ts';
import { isLarge, solveOptionsFor } from '../../state/engine-choice.ts';
import { useDocument } from '../../state/history.ts';
import { polyhedronOf, type Solution } from '../../state/solution.ts';
import { type Pool, resultOrThrow } from '../../state/workers/pool.ts';
import type { RaceWorker } from '../../state/workers/race.worker.ts';
import type { RuleRun } from '../../state/workers/rule-run.ts';
import { trialsOn } from '../../state/workers/trials.ts';
import type { Compute } from '../../state/workers/use-computed.ts';
import { useWorkers } from '../../state/workers/use-pool.ts';

const spawn = (): Worker =>
  new Worker(new URL('../../state/workers/race.worker.ts', import.meta.url), { type: 'module' });

// A race on another problem replaces the one on show when it is whole, so that a drag doesn't flicker, or after this.
// Results that come later are shown no more often.
const PATIENCE_MS = 200;

/** All that has been run on one solution. It is looked up by rule, so it can't pass for another choice of rules. */
export interface Findings {
  readonly solution: Solution;
  readonly fullLimit: boolean;
  readonly runs: ReadonlyMap<string, RuleRun>;
  readonly interior?: Interior;
  /** Null where the region is too large to try. */
  readonly possible?: PossibleWalks | null;
}

export interface Race {
  readonly findings: Findings;
  readonly running: boolean;
  /** Why it stopped early. */
  readonly failure: string | null;
  readonly cancel: () => void;
  readonly resume: () => void;
}

/** The workers share a rule's seeds. The rules finish in the order of their places, as far as the workers allow. */
async function ruleRun(
  pool: Pool<RaceWorker>,
  problem: Problem,
  options: SolveOptions & Pick<CompareOptions, 'seeds'>,
  place: number,
): Promise<RuleRun> {
  const rule = findRule(options.rule);
  const trials = trialsOn(pool, (worker, seeds) => worker.trials(problem, options, seeds), place);
  const result =
    seedsOf(rule, options).length > 1
      ? await compareAcross(rule, { ...options, now: () => performance.now() }, trials)
      : undefined;
  return resultOrThrow(await pool.run((worker) => worker.run(problem, options, result), place));
}

/** Races the chosen rules on the problem. A rule that has run is not run again when others join or leave. */
export function useRace(solution: Solution): Race {
  const pool = useWorkers<RaceWorker>(spawn);
  const rules = useDocument(({ race }) => race.rules);
  const interior = useDocument(({ race }) => race.interior);
  const fullLimit = useDocument(({ race }) => race.fullLimit);
  const [attempt, setAttempt] = useState(0);
  const request = useMemo(
    () => ({ solution, rules, interior, fullLimit, attempt }),
    [solution, rules, interior, fullLimit, attempt],
  );
  const [findings, setFindings] = useState<Findings>({ solution, fullLimit, runs: new Map() });
  const known = useRef(findings);
  const [ended, setEnded] = useState<{ request: object; failure: string | null } | null>(null);
  const cancel = useRef(() => {});

  useEffect(() => {
    const { solution, rules, interior, fullLimit } = request;
    const { problem, document } = solution;
    const isNew = known.current.solution !== solution;
    if (isNew || known.current.fullLimit !== fullLimit) known.current = { solution, fullLimit, runs: new Map() };
    let current = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (): void => {
      clearTimeout(timer);
      timer = undefined;
      setFindings(known.current);
    };
    timer = setTimeout(show, isNew ? PATIENCE_MS : 0);
    const learn = (found: Partial<Findings>): void => {
      if (!current) return;
      known.current = { ...known.current, ...found };
      timer ??= setTimeout(show, PATIENCE_MS);
    };
    const end = (failure: string | null): void => {
      if (!current) return;
      show();
      setEnded({ request, failure });
    };
    cancel.current = () => {
      pool.close();
      end('Cancelled. The rules without figures have not run.');
    };
    const race = async (): Promise<void> => {
      if (!problem.objective) return;
      const chosen = { ...solveOptionsFor(problem, document.settings), byHand: undefined };
      const maxPivots = fullLimit ? chosen.maxPivots : sparingLimit(problem, chosen);
      const options = isLarge(problem) ? { ...chosen, maxPivots, seeds: SPARING.seeds } : chosen;
      const polyhedron = polyhedronOf(solution);
      const enter = async (rule: string, place: number): Promise<void> => {
        const run = await ruleRun(pool, problem, { ...options, rule }, place);
        learn({ runs: new Map(known.current.runs).set(rule, run) });
      };
      const last = <T>(compute: Compute<T, RaceWorker>): Promise<T> =>
        pool.run(compute, rules.length).then(resultOrThrow);
      if (!polyhedron) learn({ possible: null });
      await Promise.all([
        ...rules.filter((rule) => !known.current.runs.has(rule)).map(enter),
        interior &&
          !known.current.interior &&
          last((worker) => worker.interior(problem)).then((interior) => learn({ interior })),
        polyhedron &&
          known.current.possible === undefined &&
          last((worker) => worker.possibleWalks(problem, polyhedron, options)).then((possible) => learn({ possible })),
      ]);
    };
    race().then(
      () => end(null),
      ({ message }: Error) => {
        if (current) pool.clear();
        end(message);
      },
    );
    return () => {
      current = false;
      pool.clear();
      clearTimeout(timer);
    };
  }, [pool, request]);

  return {
    findings,
    running: ended?.request !== request,
    failure: ended?.request === request ? ended.failure : null,
    cancel: () => cancel.current(),
    resume: () => setAttempt(attempt + 1),
  };
}
