import type { Database } from 'better-sqlite3';
import type { YearPolicy } from '../solver/index.ts';

const MAX_BYTES = 48 * 2 ** 20;

interface Cached {
  facts: string;
  x1: Buffer;
  x2: Buffer;
  value: Buffer;
}

const toBlob = (array: Float64Array | Float32Array): Buffer =>
  Buffer.from(array.buffer, array.byteOffset, array.byteLength);

// Copied first: a blob need not start on an eight-byte boundary.
const aligned = (blob: Buffer): ArrayBuffer => new Uint8Array(blob).buffer;

/** Solved policies in the lake file. Past `maxBytes`, the ones solved longest ago are dropped. */
export class PolicyCache {
  readonly #db: Database;
  readonly #maxBytes: number;

  constructor(db: Database, maxBytes = MAX_BYTES) {
    this.#db = db;
    this.#maxBytes = maxBytes;
  }

  get(key: string): YearPolicy | null {
    const row = this.#db
      .prepare<[string], Cached>('SELECT facts, x1, x2, value FROM policies WHERE key = ?')
      .get(key);
    if (!row) return null;
    const facts = JSON.parse(row.facts) as object;
    const [x1, x2] = [row.x1, row.x2].map((blob) => new Float64Array(aligned(blob)));
    const value = new ('days' in facts ? Float32Array : Float64Array)(aligned(row.value));
    return { ...facts, x1, x2, value } as YearPolicy;
  }

  put(key: string, { x1, x2, value, ...facts }: YearPolicy): void {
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
