// How a file's surveys stand against the stored ones. Rows are matched one to one, so that true
// replicates are kept and a second import of the same file adds nothing.
import type { SurveyFromFile } from '../../records/import/reading.ts';
import type { Survey } from '../../records/records.ts';
import { stationKey } from '../../records/text.ts';
import type { Lake } from '../../store/lake.ts';

export interface ImportConflict {
  /** The incoming survey's place in the reading. */
  index: number;
  incoming: SurveyFromFile;
  stored: Survey;
}

export interface ImportPlan {
  /** By station key. A new station takes the strip area of its latest survey. */
  newStations: Map<string, SurveyFromFile>;
  additions: SurveyFromFile[];
  alreadyPresent: number;
  conflicts: ImportConflict[];
}

const SAME_WITHIN = 1e-9;

const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= SAME_WITHIN * Math.max(a, b);

function sameDrifting(a: number | null, b: number | null): boolean {
  return a === null || b === null ? a === b : isClose(a, b);
}

const sameGrowing = (incoming: SurveyFromFile, stored: Survey): boolean =>
  isClose(incoming.areaM2, stored.areaM2) && isClose(incoming.growingM2, stored.growingM2);

/** Strictest first. A file that says nothing of drifting plants does not contradict a stored count. */
const MATCHES: ((incoming: SurveyFromFile, stored: Survey) => boolean)[] = [
  (a, b) => sameGrowing(a, b) && sameDrifting(a.driftingM2, b.driftingM2),
  (a, b) => sameGrowing(a, b) && a.driftingM2 === null,
];

export function planImport(lake: Lake, surveys: SurveyFromFile[]): ImportPlan {
  const plan: ImportPlan = {
    newStations: new Map(),
    additions: [],
    alreadyPresent: 0,
    conflicts: [],
  };
  const stations = new Map(lake.stations().map((station) => [stationKey(station.name), station]));
  const isAddition = new Array<boolean>(surveys.length).fill(false);

  for (const [key, indices] of Map.groupBy(surveys.keys(), (i) => stationKey(surveys[i].station))) {
    const station = stations.get(key);
    if (!station) {
      const latest = indices.reduce((a, b) => (surveys[b].date >= surveys[a].date ? b : a));
      plan.newStations.set(key, { ...surveys[latest], station: surveys[indices[0]].station });
    }
    const storedByDate = Map.groupBy(station ? lake.surveysOf(station.id) : [], ({ date }) => date);
    let unmatched = indices;
    for (const matches of MATCHES) {
      unmatched = unmatched.filter((index) => {
        const stored = storedByDate.get(surveys[index].date) ?? [];
        const at = stored.findIndex((survey) => matches(surveys[index], survey));
        if (at >= 0) stored.splice(at, 1);
        return at < 0;
      });
    }
    plan.alreadyPresent += indices.length - unmatched.length;
    for (const index of unmatched) {
      const stored = storedByDate.get(surveys[index].date)?.shift();
      if (stored) plan.conflicts.push({ index, incoming: surveys[index], stored });
      else isAddition[index] = true;
    }
  }
  plan.additions = surveys.filter((_, index) => isAddition[index]);
  return plan;
}
