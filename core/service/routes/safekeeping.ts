// Backups, restoring, and merging another laptop's file.
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { today } from '../../records/dates.ts';
import { LAKE_EXTENSION } from '../../records/records.ts';
import { Refusal } from '../../records/refusal.ts';
import { backupFolder, listBackups } from '../../store/backups.ts';
import { Lake } from '../../store/lake.ts';
import { mergeLakes, previewMerge, type MergeOutcome } from '../../store/merge.ts';
import { safeFileName } from './lakes.ts';
import { field, route } from './route.ts';
import type { Session } from '../hosting/session.ts';

export function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b);
}

async function withScratchFile<Result>(use: (path: string) => Result): Promise<Awaited<Result>> {
  const folder = mkdtempSync(join(tmpdir(), 'pondweed-'));
  try {
    return await use(join(folder, `lake${LAKE_EXTENSION}`));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The command line names a path; the window uploads the file. */
const otherLake = z.union([
  z.object({ path: z.string() }),
  z.object({ fileId: field.id, name: z.string() }),
]);

async function snapshotOf(session: Session, other: z.infer<typeof otherLake>): Promise<Lake> {
  if ('path' in other) {
    if (isSameFile(other.path, session.lake.path)) throw new Refusal({ code: 'mergeWithItself' });
    return Lake.snapshot(other.path);
  }
  return withScratchFile((path) => {
    writeFileSync(path, session.files.get(other.fileId));
    try {
      return Lake.snapshot(path);
    } catch (error) {
      // The scratch path would mean nothing to the user.
      if (!(error instanceof Refusal && 'path' in error.problem)) throw error;
      throw new Refusal({ ...error.problem, path: other.name });
    }
  });
}

export const safekeepingRoutes = {
  backups: route({}, ({ lake }) => ({
    folder: backupFolder(lake.path),
    backups: listBackups(lake.path),
  })),

  backUpNow: route({}, ({ lake }) => lake.backUp('manual')),

  restore: route({ path: z.string() }, async ({ lake }, { path }) => ({
    setAside: await lake.restore(path),
  })),

  /** A copy of the lake to download, for another disk or another laptop. */
  copyOfLake: route({}, ({ lake, files }) =>
    withScratchFile(async (path) => {
      await lake.copyTo(path);
      const name = `${safeFileName(lake.facts().name)} ${today()}${LAKE_EXTENSION}`;
      return { fileId: files.put(readFileSync(path)), name };
    }),
  ),

  previewMerge: route({ other: otherLake }, async (session, { other }): Promise<MergeOutcome> => {
    const theirs = await snapshotOf(session, other);
    try {
      return previewMerge(session.lake, theirs);
    } finally {
      theirs.close();
    }
  }),

  merge: route(
    {
      other: otherLake,
      choices: z.record(z.string(), z.enum(['ours', 'theirs'])).default({}),
      otherwise: z.enum(['ours', 'theirs']).optional(),
    },
    async (session, { other, choices, otherwise }): Promise<MergeOutcome> => {
      const { lake } = session;
      const theirs = await snapshotOf(session, other);
      try {
        await lake.backUp('merge');
        const label = 'path' in other ? basename(other.path) : other.name;
        return mergeLakes(lake, theirs, label, (id) => choices[id] ?? otherwise);
      } finally {
        theirs.close();
      }
    },
  ),
};
