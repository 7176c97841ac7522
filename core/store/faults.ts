import { Refusal, type Problem } from '../records/refusal.ts';
import { listBackups } from './backups.ts';

export function damage(path: string): Problem {
  const [newest] = listBackups(path);
  const backup = newest ? { path: newest.path, madeAt: newest.madeAt } : null;
  return { code: 'damagedLake', path, backup };
}

/** What an error from SQLite or the file system means to the user; null for any other error. */
export function storageProblem(error: unknown, lakePath: string): Problem | null {
  if (error instanceof Refusal) return error.problem;
  if (!(error instanceof Error)) return null;
  const { code = '', path = lakePath } = error as NodeJS.ErrnoException;
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/.test(code)) return { code: 'diskFull' };
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/.test(code))
    return { code: 'readOnly' };
  if (/^(SQLITE_(BUSY|LOCKED)|EBUSY)/.test(code)) return { code: 'lakeBusy' };
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damage(lakePath);
  if (/^(ENOENT|ENOTDIR)/.test(code)) return { code: 'noSuchFile', path };
  if (code === 'EISDIR') return { code: 'isAFolder', path };
  if (/^(SQLITE_IOERR|EIO|EEXIST|ENAMETOOLONG)/.test(code)) {
    return { code: 'diskFault', detail: error.message };
  }
  return null;
}
