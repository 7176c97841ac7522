import type { PlantModel } from '../../model/parameters.ts';
import { solvePolicy, type Scheme } from '../../solver/index.ts';
import type { OnProgress } from './progress.ts';

export const solverTasks = {
  solve: ({ model, scheme }: { model: PlantModel; scheme?: Scheme }, onProgress: OnProgress) =>
    solvePolicy(model, { scheme, onProgress }),
};
