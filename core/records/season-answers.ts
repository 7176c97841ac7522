/** `month` is 1 for January. */
export interface MonthAndDay {
  month: number;
  day: number;
}

/** What the manager knows of the lake's year. Null is "don't know". */
export interface SeasonAnswers {
  appear: MonthAndDay | null;
  dieBack: MonthAndDay | null;
  dying: 'float' | 'sink' | null;
}
