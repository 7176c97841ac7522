import type { PlantModel, SeasonalGrowth } from '../../model/parameters.ts';
import { solvePolicy, solvePooled, type Scheme, type Span } from '../../solver/index.ts';
import type { OnProgress } from './progress.ts';

export interface YearOrder {
  model: PlantModel;
  span?: Span;
  /** With these, the year is pooled over them. */
  draws?: SeasonalGrowth[];
}

export const solverTasks = {
  solve: ({ model, scheme }: { model: PlantModel; scheme?: Scheme }, onProgress: OnProgress) =>
    solvePolicy(model, { scheme, onProgress }),

  solveYear: ({ model, span, draws = [] }: YearOrder, onProgress: OnProgress) =>
    solvePooled(model, draws, { span, onProgress }),
};
