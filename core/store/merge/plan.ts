// What merging another laptop's file would change. Every change carries a version that travels with
// it, so for each row either one side has seen the other's last change, and is the newer, or both
// changed it.
import { createHash } from 'node:crypto';
import { isDeepStrictEqual as isSame } from 'node:util';
import { FACT_NAMES, UNTOLD_FACTS, type FactName } from '../facts.ts';
import type { Change } from '../history.ts';
import type { Lake } from '../lake.ts';
import { Pending } from '../pending.ts';
import { stationIdOf, type AnyRow, type StationMerge, type TableName } from '../rows.ts';
import { followMerges } from '../stations.ts';
import { RECORD_TABLES, STATION_TABLES } from '../tables.ts';
import { Identities } from './identities.ts';
import { standingMerges, tieLooseEnds } from './loose-ends.ts';
import { reconcile, type Both, type Side } from './reconcile.ts';

/** A row on which the laptops disagree, as it would be if each had its way. Null is a deletion. */
export interface MergeConflict extends Both<AnyRow | null> {
  table: TableName;
  id: string;
}

export type Choose = (id: string) => Side | undefined;

type Logged = Omit<Change, 'editId'>;

/** These say what the file is, not what the lake is. */
const OWN_FACTS: FactName[] = ['isSample', 'isPractice'];
const UNLOGGED = 'unlogged-';

/** A version that any laptop would give to the same thing. */
const versionFor = (what: unknown): string =>
  createHash('sha256').update(JSON.stringify(what)).digest('hex').slice(0, 32);

/** A fact's changes, from the value that it had before any was logged. Release 1.0.0 logged none. */
function changesOfFact(lake: Lake, name: FactName): Logged[] {
  const changes = lake.history.ofRow(name);
  if (changes.at(0)?.version.startsWith(UNLOGGED)) return changes;
  const first = changes.at(0)?.before ?? lake.tables.facts.get(name);
  const madeAt = changes.at(0)?.madeAt ?? new Date().toISOString();
  const version = UNLOGGED + versionFor(first);
  return [
    { tableName: 'facts', rowId: name, version, madeAt, before: first, after: first },
    ...changes,
  ];
}

export class MergePlan {
  readonly pending: Pending;
  readonly identities: Identities;
  /** Those that no side was chosen for: they stay as ours, and are shown again next time. */
  readonly conflicts: MergeConflict[] = [];
  readonly #ours: Lake;
  readonly #theirs: Lake;
  readonly #choose: Choose;
  readonly #laterFit: Side;
  #merges: StationMerge[] = [];

  constructor(ours: Lake, theirs: Lake, choose: Choose) {
    this.#ours = ours;
    this.#theirs = theirs;
    this.#choose = choose;
    this.pending = new Pending(ours.tables);
    this.identities = new Identities(ours, theirs);
    const [ourFit, theirFit] = [ours, theirs].map((lake) => lake.history.ofRow('lakeFit').at(-1));
    this.#laterFit = (theirFit?.madeAt ?? '') > (ourFit?.madeAt ?? '') ? 'theirs' : 'ours';

    const mergeStations = this.#match('stations');
    this.#match('station_merges')();
    this.#merges = standingMerges(this.pending);
    for (const table of STATION_TABLES) this.#match(table)();
    // Last, since a station names its growth parameters.
    mergeStations();
    for (const name of FACT_NAMES) if (!OWN_FACTS.includes(name)) this.#fact(name);
    tieLooseEnds(ours, this.pending, this.#merges);
  }

  /** Matches a table's rows, and returns the work of merging them. */
  #match(table: TableName): () => void {
    const [ours, theirs] = [this.#ours, this.#theirs].map(({ history }) =>
      history.versionsIn(table),
    );
    const theirIds = this.identities.match(table, ours, theirs, (row) => this.#followed(row));
    return () => {
      for (const theirId of theirIds) {
        const rowId = this.identities.ourId(theirId);
        const [our, their] = [ours.get(rowId), theirs.get(theirId)];
        if (our?.at(-1) === their?.at(-1)) continue;
        const theirChanges = this.#theirs.history.ofRow(theirId).map((change) => ({
          ...change,
          rowId,
          before: this.identities.translate(change.before),
          after: this.identities.translate(change.after),
        }));
        // Undoing one's own entry takes nothing from a laptop that made the same entry itself.
        const survives = our && our[0] !== their?.[0] && this.identities.isWithdrawn(theirId);
        this.#row(our ? this.#ours.history.ofRow(rowId) : [], theirChanges, survives);
      }
    };
  }

  #fact(name: FactName): void {
    const [ours, theirs] = [this.#ours, this.#theirs].map((lake) => changesOfFact(lake, name));
    const isRelated = theirs.some(({ version }) => ours.some((our) => our.version === version));
    const isUntold =
      theirs.length === 1 && isSame(theirs[0].after, { id: name, value: UNTOLD_FACTS[name] });
    // Lakes that were named separately keep their names.
    if (isUntold || (name === 'name' && !isRelated)) return;
    if (ours.at(-1)?.version === theirs.at(-1)?.version) return;
    this.#row(ours, theirs);
    // What is learned must not be taken for where this lake started.
    if (ours.length === 1 && this.#ours.history.ofRow(name).length === 0)
      this.pending.in('facts').get(name)?.learned?.unshift(ours[0]);
  }

  #row(ours: Logged[], theirs: Logged[], survives = false): void {
    const theirLast = theirs[theirs.length - 1];
    const { tableName, rowId } = theirLast;
    const ourLast = ours.at(-1);
    const before = ourLast ? this.#ours.tables[tableName].get(rowId) : null;
    const known = new Set(ours.map(({ version }) => version));
    const weKnow = known.has(theirLast.version);
    const theyKnow = !ourLast || theirs.some(({ version }) => version === ourLast.version);
    const survivor = survives && !(before && theirLast.after) ? (before ?? theirLast.after) : null;
    // Both can know the other's last change and still differ, if each once took the other's side.
    const isNoNews = weKnow && (!theyKnow || isSame(before, theirLast.after));
    if (survivor ? survivor === before && weKnow : isNoNews) return;

    const step = { tableName, rowId, before };
    const learned = theirs.filter(({ version }) => !known.has(version));
    const plain = survivor ?? theirLast.after;
    const result =
      survivor || (theyKnow && !weKnow)
        ? { ours: plain, theirs: plain }
        : this.#reconciled(tableName, rowId, ours, theirs);
    if (!isSame(result.ours, result.theirs)) {
      const side = this.#choose(rowId);
      if (side) this.pending.add({ ...step, after: result[side], learned });
      else this.conflicts.push({ table: tableName, id: rowId, ...result });
      return;
    }
    // Parameter sets are never edited. Two that were matched differ only in when they were made.
    const isTwin = tableName === 'parameter_sets' && before !== null && result.ours !== null;
    const after = isTwin ? before : result.ours;
    if (!weKnow && (isTwin || isSame(after, theirLast.after))) {
      // Taking their row takes its version too, so that their next change is again simply newer.
      const isWhole = isSame(before, theirLast.before) || isSame(before, after);
      const { version, madeAt } = theirLast;
      const others = isWhole ? learned.filter((change) => change !== theirLast) : learned;
      this.pending.add({ ...step, after, version, madeAt, learned: others });
    } else {
      const version = versionFor([ourLast?.version, theirLast.version].sort());
      this.pending.add({ ...step, after, version, madeAt: new Date().toISOString(), learned });
    }
  }

  #reconciled(table: TableName, id: string, ours: Logged[], theirs: Logged[]): Both<AnyRow | null> {
    const [our, their] = [ours, theirs].map((changes) =>
      changes.map(({ version, after }) => ({ version, after: after && this.#followed(after) })),
    );
    const result = reconcile(table, { ours: our, theirs: their }, (part, values) =>
      part === 'lakeFit' || (part === 'parameterSetId' && this.#areLakeFits(values))
        ? this.#laterFit
        : undefined,
    );
    if (this.#merges.some(({ fromId }) => fromId === id)) return { ours: null, theirs: null };
    const isWorthAsking =
      table === 'stations'
        ? result.ours && result.theirs
        : [...RECORD_TABLES, 'facts'].includes(table);
    const survivor = result.ours ?? result.theirs;
    return isWorthAsking ? result : { ours: survivor, theirs: survivor };
  }

  /** Where both laptops refitted the whole lake, the later fit holds. Every set is kept. */
  #areLakeFits(parts: Both<unknown>): boolean {
    return Object.values(parts).every((part) => {
      const id = (part as { parameterSetId: string } | undefined)?.parameterSetId;
      return id && this.pending.get('parameter_sets', id)?.method === 'seasonal';
    });
  }

  /** A record at the station that its own was merged into. */
  #followed(row: AnyRow): AnyRow {
    const id = stationIdOf(row);
    if (id === null || 'growth' in row || this.#merges.length === 0) return row;
    return { ...row, stationId: followMerges(this.#merges, id) } as AnyRow;
  }
}
