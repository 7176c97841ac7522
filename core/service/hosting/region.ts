/** The region that this system sets for paper, or '' where it names none. */
export function systemRegion(): string {
  const { LC_ALL, LC_PAPER, LANG } = process.env;
  // With no such variable, as on Windows, Node's locale is the system's regional format.
  const locale = LC_ALL || LC_PAPER || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  return /[-_]([A-Z]{2})\b/.exec(locale)?.[1] ?? '';
}
