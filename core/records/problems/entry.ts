/** What is wrong with something typed into a field. */
export type TypingProblem =
  | { code: 'typedNothing' }
  | { code: 'typedNotANumber'; text: string }
  | { code: 'typedAmbiguous'; text: string; asDecimal: string; asThousands: string }
  | { code: 'typedBelow'; min: number; orEqual: boolean }
  | { code: 'typedAbove'; max: number }
  | { code: 'typedNotWhole' }
  | { code: 'typedNotADate'; text: string };

export type EntryProblem =
  | { code: 'noSuchStation'; name: string; known: string[] }
  | { code: 'nameTaken'; name: string }
  | { code: 'rowGone' }
  | { code: 'coverAboveStrip'; m2: number; areaM2: number }
  | { code: 'badField'; field: string; detail: string }
  | TypingProblem;
