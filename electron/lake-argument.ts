import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LAKE_EXTENSION } from '../core/records/records.ts';

/** Ours, and the usual names of an SQLite file, which --db may have been given. */
export const LAKE_EXTENSIONS = [LAKE_EXTENSION, '.db', '.sqlite', '.sqlite3'];

/** Found by its extension, since Chromium adds arguments of its own and reorders the rest. */
export function lakeFileIn(argv: string[], cwd: string): string | undefined {
  const file = argv
    .slice(1)
    .findLast(
      (arg) => !arg.startsWith('-') && LAKE_EXTENSIONS.includes(extname(arg).toLowerCase()),
    );
  // Linux file managers may pass a URL.
  return file && (file.startsWith('file:///') ? fileURLToPath(file) : resolve(cwd, file));
}
