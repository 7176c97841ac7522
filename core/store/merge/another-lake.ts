import type { OtherLakeSign } from '../../records/problems/store.ts';
import type { Position } from '../../records/site.ts';
import { stationKey } from '../../records/text.ts';
import type { Lake } from '../lake.ts';
import { RECORD_TABLES } from '../tables.ts';
import type { Identities } from './identities.ts';

/** About 100 km. */
const FAR_DEGREES = 0.9;

function positionsIn(lake: Lake): Position[] {
  return lake
    .stations()
    .flatMap(({ latitude, longitude }) =>
      latitude === null || longitude === null ? [] : [{ latitude, longitude }],
    );
}

function isFar(a: Position, b: Position): boolean {
  const east = (a.longitude - b.longitude) * Math.cos((a.latitude * Math.PI) / 180);
  return Math.hypot(a.latitude - b.latitude, east) > FAR_DEGREES;
}

/** Why the other file may be of another lake; null where nothing says so. */
export function signOfAnotherLake(
  ours: Lake,
  theirs: Lake,
  { related, alike }: Identities,
): OtherLakeSign | null {
  if (related > 0 || ours.stations().length === 0 || theirs.stations().length === 0) return null;
  const [here, there] = [ours, theirs].map(positionsIn);
  const isPlaced = here.length > 0 && there.length > 0;
  if (isPlaced && here.every((a) => there.every((b) => isFar(a, b)))) return 'farApart';
  if (RECORD_TABLES.some((table) => alike.has(table))) return null;
  const [our, their] = [ours.facts(), theirs.facts()];
  const sharesStations = alike.has('stations');
  if (our.isPractice !== their.isPractice || (their.isSample && !our.isSample && !sharesStations))
    return 'sample';
  if (stationKey(our.name) === stationKey(their.name)) return null;
  return sharesStations ? 'otherName' : 'nothingShared';
}
