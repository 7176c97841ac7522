// Merging another laptop's file.
import { writeFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { z } from 'zod';
import { Refusal } from '../../records/refusal.ts';
import type { Session } from '../hosting/session.ts';
import { field, route } from './route.ts';
import { isSameFile, withScratchFile } from './safekeeping.ts';

export type { Side } from '../../store/merge/index.ts';

const side = z.enum(['ours', 'theirs']);

/** The command line names a path; the window uploads the file. */
const otherLake = z.union([
  z.object({ path: z.string() }),
  z.object({ fileId: field.id, name: z.string() }),
]);

async function withOtherLake<Result>(
  session: Session,
  other: z.infer<typeof otherLake>,
  use: (path: string) => Promise<Result>,
): Promise<Result> {
  const { lake } = session;
  // A fault of that file is told under the name that the user knows it by.
  const told = (path: string, name: string): Promise<Result> =>
    use(path).catch((error: unknown) => {
      const isAboutIt = error instanceof Refusal && 'path' in error.problem;
      if (!isAboutIt || Reflect.get(error.problem, 'path') !== path) throw error;
      throw new Refusal(Object.assign(error.problem, { path: name }));
    });
  if ('path' in other) {
    if (isSameFile(other.path, lake.path)) throw new Refusal({ code: 'mergeWithItself' });
    return told(resolve(other.path), other.path);
  }
  return withScratchFile(async (path) => {
    await writeFile(path, session.files.get(other.fileId));
    if (session.lake !== lake) throw new Refusal({ code: 'cancelled' });
    return told(path, other.name);
  });
}

export const mergeRoutes = {
  previewMerge: route({ other: otherLake }, (session, { other }, control) =>
    withOtherLake(session, other, (path) => session.runOnLake('previewMerge', path, control)),
  ),

  /** `confirmed` is needed only where the other file is clearly of another lake. */
  merge: route(
    {
      other: otherLake,
      choices: z.record(z.string(), side).default({}),
      otherwise: side.optional(),
      confirmed: z.boolean().default(false),
    },
    (session, { other, ...order }) => {
      const label = 'path' in other ? basename(other.path) : other.name;
      return withOtherLake(session, other, (path) =>
        session.runOnLake('merge', { path, label, ...order }),
      );
    },
  ),
};
