import type { Database } from 'better-sqlite3';
import type { Policy } from '../solver/index.ts';

const MAX_BYTES = 48 * 2 ** 20;

interface Cached {
  facts: string;
  x1: Buffer;
  x2: Buffer;
  value: Buffer;
}

const toBlob = (array: Float64Array): Buffer =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength);

// Copied first: a blob need not start on an eight-byte boundary.
const fromBlob = (blob: Buffer): Float64Array => new Float64Array(new Uint8Array(blob).buffer);

/** Solved policies in the lake file. Past `maxBytes`, the ones solved longest ago are dropped. */
export class PolicyCache {
  readonly #db: Database;
  readonly #maxBytes: number;

  constructor(db: Database, maxBytes = MAX_BYTES) {
    this.#db = db;
    this.#maxBytes = maxBytes;
  }

  get(key: string): Policy | null {
    const row = this.#db
      .prepare<[string], Cached>('SELECT facts, x1, x2, value FROM policies WHERE key = ?')
      .get(key);
    if (!row) return null;
    const facts = JSON.parse(row.facts) as Omit<Policy, 'x1' | 'x2' | 'value'>;
    return { ...facts, x1: fromBlob(row.x1), x2: fromBlob(row.x2), value: fromBlob(row.value) };
  }

  put(key: string, { x1, x2, value, ...facts }: Policy): void {
    const bytes = x1.byteLength + x2.byteLength + value.byteLength;
    this.#db
      .transaction(() => {
        this.#db
          .prepare(
            'REPLACE INTO policies (key, bytes, facts, x1, x2, value) VALUES (?, ?, ?, ?, ?, ?)',
          )
          .run(key, bytes, JSON.stringify(facts), toBlob(x1), toBlob(x2), toBlob(value));
        this.#db
          .prepare(
            `DELETE FROM policies WHERE key IN (
               SELECT key FROM (SELECT key, sum(bytes) OVER (ORDER BY rowid DESC) AS total FROM policies)
               WHERE total > ?)`,
          )
          .run(this.#maxBytes);
      })
      .immediate();
  }
}
