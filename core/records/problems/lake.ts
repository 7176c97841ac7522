import type { CalendarDate } from '../dates.ts';

type FileProblem =
  | { code: 'notALake'; path: string }
  | { code: 'newerRelease'; path: string }
  | { code: 'damagedLake'; path: string; backup: { path: string; madeAt: string } | null }
  | { code: 'noSuchFile'; path: string }
  | { code: 'isAFolder'; path: string }
  | { code: 'wouldOverwrite'; path: string }
  | { code: 'diskFull' }
  | { code: 'readOnly' }
  | { code: 'lakeBusy' }
  | { code: 'diskFault'; detail: string }
  | { code: 'noLakeOpen' }
  | { code: 'lakeNotEmpty'; path: string }
  | { code: 'mergeWithItself' }
  | { code: 'wrongExtension'; path: string; extensions: string[] };

type RecordProblem =
  | { code: 'noSuchStation'; name: string; known: string[] }
  | { code: 'nameTaken'; name: string }
  | { code: 'rowGone' }
  | { code: 'alreadyUndone' }
  | { code: 'noSurvey'; station: string; until: CalendarDate | null }
  | { code: 'tooFewToAdopt'; station: string }
  | { code: 'coverAboveStrip'; m2: number; areaM2: number }
  | { code: 'badField'; field: string; detail: string }
  | { code: 'conflictsUnsettled'; count: number; station: string; date: CalendarDate }
  | { code: 'previewExpired' };

/** What is wrong with something typed into a field. */
export type TypingProblem =
  | { code: 'typedNothing' }
  | { code: 'typedNotANumber'; text: string }
  | { code: 'typedAmbiguous'; text: string; asDecimal: string; asThousands: string }
  | { code: 'typedBelow'; min: number; orEqual: boolean }
  | { code: 'typedAbove'; max: number }
  | { code: 'typedNotWhole' }
  | { code: 'typedNotADate'; text: string };

type ProgramProblem =
  | { code: 'computeStopped' }
  | { code: 'cancelled' }
  | { code: 'unreachable' }
  | { code: 'portTaken'; port: number }
  | { code: 'unexpected'; detail: string };

export type LakeProblem = FileProblem | RecordProblem | TypingProblem | ProgramProblem;
