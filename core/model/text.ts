/** Full-width letters and digits, and half-width kana, in their usual forms. ① and ² stay. */
export function foldWidth(text: string): string {
  return text.replace(/[\u3000\uff01-\uff9f]+/g, (run) => run.normalize('NFKC'));
}

/** Two names with one key are one station: case, width and spacing do not count. "01" is not "1". */
export function stationKey(name: string): string {
  return foldWidth(name).normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();
}
