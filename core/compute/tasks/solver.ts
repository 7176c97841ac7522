import type { PlantModel, SeasonalGrowth } from '../../model/parameters.ts';
import { solvePolicy, solvePooled, solveYear, type Scheme, type Span } from '../../solver/index.ts';
import type { OnProgress } from './progress.ts';

export interface YearOrder {
  model: PlantModel;
  span?: Span;
  rough?: boolean;
  /** With these, the year is pooled over them. */
  draws?: SeasonalGrowth[];
}

export const solverTasks = {
  solve: ({ model, scheme }: { model: PlantModel; scheme?: Scheme }, onProgress: OnProgress) =>
    solvePolicy(model, { scheme, onProgress }),

  solveYear: ({ model, span, rough, draws }: YearOrder, onProgress: OnProgress) =>
    draws?.length
      ? solvePooled(model, draws, { span, onProgress })
      : solveYear(model, { span, rough, onProgress }),
};
