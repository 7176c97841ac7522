/** What the work costs and what it is worth, in the lake's currency. */
export interface Prices {
  /** Of sending the crew to a station. */
  visit: number;
  /** Of an hour of the crew's work. */
  hour: number;
  /** Of clearing one m². */
  m2: number;
  /** What it is worth to avoid one day of a choked station. */
  chokedDay: number;
}
