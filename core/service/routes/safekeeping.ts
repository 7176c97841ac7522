// Backups, copies and restoring.
import { existsSync, mkdtempSync, realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { today } from '../../records/dates.ts';
import { LAKE_EXTENSION } from '../../records/records.ts';
import { backupFolder, listBackups } from '../../store/backups.ts';
import { discard } from '../../store/files.ts';
import { safeFileName } from './lakes.ts';
import { route } from './route.ts';

export function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);
}

export async function withScratchFile<Result>(
  use: (path: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'pondweed-'));
  try {
    return await use(join(folder, `lake${LAKE_EXTENSION}`));
  } finally {
    discard(folder);
  }
}

export const safekeepingRoutes = {
  backups: route({}, ({ lake }) => ({
    folder: backupFolder(lake.path),
    backups: listBackups(lake.path),
  })),

  backUpNow: route({}, (session) => session.backUp('manual')),

  restore: route({ path: z.string() }, async (session, { path }) => ({
    setAside: await session.runOnLake('restore', resolve(path)),
  })),

  /** A copy of the lake to download, for another disk or another laptop. */
  copyOfLake: route({}, (session) => {
    const name = `${safeFileName(session.lake.facts().name)} ${today()}${LAKE_EXTENSION}`;
    return withScratchFile(async (path) => {
      await session.runOnLake('copyLake', path);
      return { fileId: session.files.put(await readFile(path)), name };
    });
  }),
};
