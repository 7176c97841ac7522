type Joined<Groups> = Groups extends [infer First, ...infer Rest] ? First & Joined<Rest> : unknown;

/** One table from several. A name given twice throws, where a spread would keep the last in silence. */
export function joinNamed<Groups extends object[]>(...groups: Groups): Joined<Groups> {
  const joined = new Map<string, unknown>();
  for (const [name, entry] of groups.flatMap((group) => Object.entries(group))) {
    if (joined.has(name)) throw new Error(`The name "${name}" is given twice`);
    joined.set(name, entry);
  }
  return Object.fromEntries(joined) as Joined<Groups>;
}
