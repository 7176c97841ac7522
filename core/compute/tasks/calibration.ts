import {
  calibrate,
  curvesOf,
  type Calibration,
  type CalibrationOptions,
} from '../../calibration/index.ts';
import type { StationHistory } from '../../model/history.ts';
import type { Growth } from '../../model/parameters.ts';
import type { OnProgress } from './progress.ts';

export const calibrationTasks = {
  calibrate: (
    { history, options }: { history: StationHistory; options: CalibrationOptions },
    onProgress: OnProgress,
  ) => calibrate(history, options, onProgress),

  curves: (input: { history: StationHistory; growth: Growth; calibration: Calibration | null }) =>
    curvesOf(input.history, input.growth, input.calibration),
};
