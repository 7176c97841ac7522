export type StoreProblem =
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
  | { code: 'mergeWithItself' }
  | { code: 'alreadyUndone' };
