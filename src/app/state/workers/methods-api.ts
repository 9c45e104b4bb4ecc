import { type Sensitivity, sensitivityOf } from '../../../analysis/duality/sensitivity.ts';
import { branchAndBound } from '../../../analysis/integer/branch-and-bound.ts';
import { type CuttingPlanes, cuttingPlanes } from '../../../analysis/integer/cutting-planes.ts';
import type { Tree } from '../../../analysis/integer/tree.ts';
import { type Interior, interiorPoint } from '../../../analysis/interior/interior-point.ts';
import { type Attempt, attempt } from '../../../problem/failure.ts';
import { type Proved, prove } from '../../../simplex/proof/prove.ts';
import { solve } from '../../../simplex/solve.ts';

export const methodsApi = {
  countPivots: (...given: Parameters<typeof solve>): Attempt<number> => attempt(() => solve(...given).pivots),
  prove: (...given: Parameters<typeof prove>): Attempt<Proved> => attempt(() => prove(...given)),
  sensitivity: (...given: Parameters<typeof sensitivityOf>): Attempt<Sensitivity | null> =>
    attempt(() => sensitivityOf(...given)),
  branch: (...given: Parameters<typeof branchAndBound>): Attempt<Tree> => attempt(() => branchAndBound(...given)),
  cut: (...given: Parameters<typeof cuttingPlanes>): Attempt<CuttingPlanes> => attempt(() => cuttingPlanes(...given)),
  interior: (...given: Parameters<typeof interiorPoint>): Attempt<Interior> => attempt(() => interiorPoint(...given)),
};
