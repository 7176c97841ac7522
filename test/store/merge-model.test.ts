import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recordCounts } from '../../core/store/stations.ts';
import { nextEdits } from '../../core/store/undo.ts';
import { everything, laptop } from './support/laptop.ts';

const RUNS = Number(process.env.MERGE_RUNS ?? 40);
const SHEET = ['2024-06-01', '2024-06-02'];

/**
 * What one laptop means: for each thing, the last statement on it that stands, and all that it has
 * heard of. A statement replaces those that its maker had heard of. Two that were made in ignorance
 * of each other, and differ, are a conflict.
 */
class Meaning {
  things = new Map();

  state(thing, value, id = Symbol()) {
    this.things.set(thing, { id, value, heard: new Set(this.things.get(thing)?.heard).add(id) });
  }

  /** Returns the things in conflict. */
  hear(other, side) {
    const conflicts = [];
    for (const [thing, theirs] of other.things) {
      const ours = this.things.get(thing);
      if (ours?.heard.has(theirs.id)) {
        ours.heard = ours.heard.union(theirs.heard);
        continue;
      }
      const isConflict = ours && !theirs.heard.has(ours.id) && ours.value !== theirs.value;
      if (isConflict) conflicts.push(thing);
      const winner = isConflict && side === 'ours' ? ours : theirs;
      this.things.set(thing, { ...winner, heard: theirs.heard.union(ours?.heard ?? new Set()) });
    }
    return conflicts;
  }

  values() {
    const stated = [...this.things].filter(([, { value }]) => value !== null);
    return Object.fromEntries(stated.map(([thing, { value }]) => [thing, value]));
  }
}

/** How each thing other than a survey is set and read, and the row that a conflict on it names. */
const stationField = (field) => ({
  row: 'stations',
  set: (one, value) => one.setStation('Bay', { [field]: value }),
  get: (one) => one.station('Bay')?.[field],
});
const setting = (name) => ({
  row: 'settings',
  set: ({ lake }, value) =>
    lake.updateFacts({ settings: { ...lake.facts().settings, [name]: value } }),
  get: ({ lake }) => lake.facts().settings[name],
});
const THINGS = {
  price: stationField('pricePerM2'),
  rate: stationField('workM2PerHour'),
  c0: setting('c0'),
  c1: setting('c1'),
  cap: {
    row: 'seasonCapM2',
    set: ({ lake }, value) => lake.updateFacts({ seasonCapM2: value }),
    get: ({ lake }) => lake.facts().seasonCapM2,
  },
};

const valuesIn = (one) =>
  Object.fromEntries([
    ...Object.entries(THINGS)
      .map(([thing, { get }]) => [thing, get(one) ?? null])
      .filter(([, value]) => value !== null),
    ...one.lake.tables.surveys.all().map(({ date, growingM2 }) => [date, growingM2]),
  ]);

const stepsOf = (laptops, acts) =>
  fc.array(
    fc.record({
      at: fc.nat(laptops - 1),
      act: fc.constantFrom(...acts),
      n: fc.nat(59),
      side: fc.constantFrom('ours', 'theirs'),
    }),
    { minLength: 8, maxLength: 30, size: 'max' },
  );
const pick = (items, n) => items[n % items.length];

test('a merge gives what the two laptops meant, and asks exactly where they disagree', () => {
  const acts = ['import', 'add', 'correct', 'correct', 'delete', 'set', 'set', 'merge', 'merge'];
  fc.assert(
    fc.property(stepsOf(2, acts), (steps) => {
      const [laptops, meanings] = [laptop, () => new Meaning()].map((make) => [make(), make()]);
      // Each thing is given 0 first, and never the same value twice.
      const given = new Map();
      const next = (thing) => given.set(thing, (given.get(thing) ?? -1) + 1).get(thing);
      const ending = [0, 1].map((at) => ({ at, act: 'merge', side: 'ours' }));
      [...steps, ...ending].forEach(({ at, act, n, side }, index) => {
        const [one, meaning] = [laptops[at], meanings[at]];
        const text = pick(one.listed(), n);
        const date = text?.split(' ')[1];
        if (act === 'import' && !meaning.things.has(SHEET[0])) {
          one.enter(SHEET.map((day) => `Bay ${day} 420`));
          for (const day of SHEET) meaning.state(day, 420, 'the sheet');
        } else if (act === 'add') {
          const day = `2024-07-${String(index + 1).padStart(2, '0')}`;
          meaning.state(day, next(day));
          one.enter([`Bay ${day} 0`]);
        } else if (act === 'correct' && text) {
          meaning.state(date, next(date));
          one.correct(text, { growingM2: given.get(date) });
        } else if (act === 'delete' && text) {
          meaning.state(date, null);
          one.remove(text);
        } else if (act === 'set') {
          const thing = pick(Object.keys(THINGS), n);
          meaning.state(thing, next(thing));
          THINGS[thing].set(one, given.get(thing));
        } else if (act === 'merge') {
          const asked = one.copy().merge(laptops[1 - at]).conflicts;
          const rows = asked.map(({ table, id, ours, theirs }) =>
            table === 'facts' ? id : ((ours ?? theirs).date ?? table),
          );
          const disputed = meaning.hear(meanings[1 - at], side);
          expect(new Set(rows)).toEqual(new Set(disputed.map((it) => THINGS[it]?.row ?? it)));
          one.merge(laptops[1 - at], side);
          expect(valuesIn(one)).toEqual(meaning.values());
          expect(one.listed()).toHaveLength(
            new Set(one.lake.surveyDates(one.station('Bay')?.id ?? '')).size,
          );
        }
      });
      expect(valuesIn(laptops[0])).toEqual(valuesIn(laptops[1]));
      for (const { lake } of laptops) lake.close();
    }),
    { seed: 11, numRuns: RUNS },
  );
});

/** A lake without its ids, which differ where rows were entered separately. */
const contentOf = (one) => ({
  surveys: one.listed(),
  stations: one.names().map((name) => [name, one.station(name).archived, one.rateAt(name)]),
  cap: one.lake.facts().seasonCapM2,
});

test('whatever three laptops do, merging leaves them alike and whole, and a second merge changes nothing', () => {
  const NAMES = ['Bay', 'Cove', 'Nrth'];
  const acts = [
    ...['add', 'add', 'add', 'correct', 'delete', 'cap', 'adopt', 'archive', 'rename'],
    ...['join', 'removeStation', 'undo', 'undo', 'redo', 'merge', 'merge', 'merge', 'swap'],
  ];
  fc.assert(
    fc.property(stepsOf(3, acts), (steps) => {
      const laptops = [laptop(), laptop(), laptop()];
      for (const { at, act, n, side } of steps) {
        const [one, other] = [laptops[at], laptops[(at + 1 + (n % 2)) % 3]];
        const [text, name, second] = [
          pick(one.listed(), n),
          pick(one.names(), n),
          pick(one.names(), n + 1),
        ];
        const edit = nextEdits(one.lake)[act];
        if (act === 'add') one.enter([`${pick(NAMES, n)} 2024-06-01 ${n % 2}`]);
        else if (act === 'correct' && text) one.correct(text, { growingM2: n % 5 });
        else if (act === 'delete' && text) one.remove(text);
        else if (act === 'cap') one.lake.updateFacts({ seasonCapM2: n % 3 });
        else if (act === 'adopt' && name) one.adopt(name, 1 + (n % 4));
        else if (act === 'archive' && name) one.setStation(name, { archived: n < 30 });
        else if (act === 'rename' && name && !one.station(pick(NAMES, n >> 2)))
          one.setStation(name, { name: pick(NAMES, n >> 2) });
        else if (act === 'join' && name !== second) one.joinStations(name, second);
        else if (act === 'removeStation' && name) {
          if (recordCounts(one.lake, one.station(name).id).surveys === 0) one.removeStation(name);
        } else if (edit) one[act](edit.id);
        else if (act === 'merge') one.merge(other, n < 10 ? undefined : side);
        else if (act === 'swap') {
          const sent = one.copy();
          one.merge(other, side);
          other.merge(sent, side);
        }
      }
      const [a, b, c] = laptops;
      const before = everything(a);
      const { editId } = a.merge(b, 'theirs');
      const once = a.lake.revision();
      a.merge(b, 'theirs');
      expect(a.lake.revision()).toBe(once);
      if (editId !== null) {
        const after = everything(a);
        expect(a.undo(editId)).toEqual({ kept: 0 });
        expect(everything(a)).toEqual(before);
        expect(a.redo(editId)).toEqual({ kept: 0 });
        expect(everything(a)).toEqual(after);
      }
      a.merge(c, 'theirs');
      for (const one of [b, c]) {
        expect(one.merge(a).conflicts).toEqual([]);
        expect(contentOf(one)).toEqual(contentOf(a));
      }
      for (const { lake } of laptops) lake.close();
    }),
    { seed: 5, numRuns: RUNS },
  );
});
