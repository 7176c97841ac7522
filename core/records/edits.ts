export const BACKUP_REASONS = [
  'daily',
  'manual',
  'migration',
  'import',
  'merge',
  'restore',
] as const;
export type BackupReason = (typeof BACKUP_REASONS)[number];

/** One thing that a user does to a lake. */
export type EditKind =
  | 'sample'
  | 'station'
  | 'settings'
  | 'parameters'
  | 'surveys'
  | 'harvest'
  | 'storm'
  | 'correction'
  | 'deletion'
  | 'import'
  | 'merge'
  | 'undo';
