import type { Calibration, CheckName } from '../../../core/calibration/index.ts';

export const checkOf = ({ checks }: Calibration, name: CheckName) =>
  checks.find((check) => check.name === name);
export const findingOf = (calibration: Calibration, name: CheckName) =>
  checkOf(calibration, name)?.finding;
