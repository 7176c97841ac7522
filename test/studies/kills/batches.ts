export const ROUNDS = 3;
export const BATCH_ROWS = { save: 7, import: 150, merge: 150, restore: 150 };

/** Made-up surveys, all on the day that numbers their round. */
export const batch = (round, rows) =>
  Array.from({ length: rows }, (_, n) => `Site ${n % 7} 2024-06-1${round} ${n}`);
