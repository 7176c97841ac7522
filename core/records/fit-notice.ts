/** Why the manager should look at calibration. New surveys alone are no reason. */
export type FitNotice =
  /** There are surveys to fit, and default growth is in use. */
  | { code: 'notFitted' }
  /** Growth fitted without a season is in use, and no lake-wide fit was ever adopted. */
  | { code: 'seasonBlind' }
  | { code: 'adviceWouldChange'; stationIds: string[] }
  /** Surveys made since the fit keep falling outside its forecasts. */
  | { code: 'forecastsOff'; stationIds: string[] };
