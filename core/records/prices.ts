/** What the work costs and what it is worth, in the lake's currency. */
export interface Prices {
  /** Of sending the crew to a station and setting up there. */
  visit: number;
  /** Of an hour of the crew's work. Work is priced by the hour or by the m², never both. */
  hour: number;
  /** Of clearing one m². */
  m2: number;
  /** What it is worth to avoid one day of a choked hectare. */
  chokedHectareDay: number;
}

/** A station keeps its price per m² in `pricePerM2`. */
export type StationPrices = Omit<Prices, 'm2'>;

export const M2_PER_HECTARE = 10_000;
export const MAX_PRICE = 1e12;
export const MAX_CURRENCY_LENGTH = 12;
