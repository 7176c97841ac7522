// A lake file stored by a release opens, whole, in every later one.
import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { openLake } from '../support/session.ts';

const RELEASES = join(import.meta.dirname, '..', 'fixtures', 'releases');
const MIGRATIONS = join(import.meta.dirname, '..', '..', 'migrations');

const RELEASED_MIGRATIONS = {
  '001-field-records.sql': '9fa8c298b6480556737b3376f3d2395a288911ebfc1ca42f2ce5f32b77a45e5d',
  '002-history.sql': 'f68d7b5440ff9caaf323f557f983eb5d2fd744eb00fe2fc3e268c07fbd44c48f',
  '003-conveniences.sql': '7e6cfc7c2047525b11d5bae9487b74a38a8071ed4b3d99dbb8ed4e7d9801a238',
};

function openCopy(name) {
  const path = join(scratchFolder(), name);
  copyFileSync(join(RELEASES, name), path);
  return openLake(path);
}

test.each(Object.entries(RELEASED_MIGRATIONS))('%s is as it was released', (name, checksum) => {
  expect(
    createHash('sha256')
      .update(readFileSync(join(MIGRATIONS, name)))
      .digest('hex'),
  ).toBe(checksum);
});

describe.each(readdirSync(RELEASES))('%s', (name) => {
  test('every table is filled, and every stored value is still there after opening', async () => {
    const released = new Sqlite(readFileSync(join(RELEASES, name)));
    const { lake } = await openCopy(name);
    const tables = released
      .prepare("SELECT name FROM sqlite_schema WHERE type = 'table'")
      .pluck()
      .all();
    for (const table of tables) {
      const rows = (db) => db.prepare(`SELECT * FROM ${table} ORDER BY rowid`).all();
      expect(rows(released).length, table).toBeGreaterThan(0);
      if (table !== 'policies') expect(rows(lake.db), table).toMatchObject(rows(released));
    }
    expect(lake.db.pragma('foreign_key_check')).toEqual([]);
  });

  test('its records, fits, history and draft can all be used', async () => {
    const { lake, call, faults } = await openCopy(name);
    const [first, , , , fifth] = lake.stations();
    expect(lake.facts()).toMatchObject({
      name: 'Lake Shinji',
      isSample: true,
      currency: '¥',
      settings: { lambdaN: 0.025 },
    });
    expect(lake.stations().at(-1)).toMatchObject({
      name: '西岸①',
      archived: true,
      settings: { capacity: 0.2 },
    });
    expect((await call('log', { table: 'harvests', stationId: first.id })).entries).toMatchObject([
      { row: { cutM2: 30 }, advised: { collectM2: expect.closeTo(48, 0) } },
    ]);
    expect(
      (await call('stationGrowth', { stationId: fifth.id })).sets.map(({ method, outOfDate }) => [
        method,
        outOfDate,
      ]),
    ).toEqual([
      ['exact', false],
      ['study', true],
      ['default', false],
    ]);
    expect((await call('roundDraft')).rows[first.id].growing).toBe('12,5');
    const { html } = await call('report', { kind: 'lakeAndStations', language: 'en', paper: 'A4' });
    expect(html).toContain('Water too turbid to see the bed');
    expect(html).not.toMatch(/undefined|NaN/);
    const imported = (await call('recentEdits')).find(({ kind }) => kind === 'import');
    expect(await call('undo', { editId: imported.id })).toEqual({ kept: 0 });
    expect(faults).toEqual([]);
  });
});
