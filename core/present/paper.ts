export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

/** The regions for which Unicode's CLDR gives US Letter. */
const LETTER_REGIONS = 'BZ CA CL CO CR GT MX NI PA PH PR SV US VE'.split(' ');

/** For a two-letter ISO 3166 code. */
export function paperIn(region: string): Paper {
  return LETTER_REGIONS.includes(region.toUpperCase()) ? 'Letter' : 'A4';
}
