/** Full-width letters and digits, and half-width kana, in their usual forms. ① and ² stay. */
export function foldWidth(text: string): string {
  return text.replace(/[\u3000\uff01-\uff9f]+/g, (run) => run.normalize('NFKC'));
}

/** Two names with one key are one station: case, width and spacing do not count. "01" is not "1". */
export function stationKey(name: string): string {
  return foldWidth(name).normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** At most `length` characters. The middle goes, since long names often differ only at their ends. */
export function shortened(text: string, length: number): string {
  const characters = [...text];
  if (characters.length <= length) return text;
  const tail = Math.floor(length / 3);
  return [...characters.slice(0, length - tail - 1), '…', ...characters.slice(-tail)].join('');
}
