import { z } from 'zod';
import { seasonOf, today } from '../../records/dates.ts';
import { DEFAULT_GROWTH } from '../../model/parameters.ts';
import { LANGUAGES } from '../../present/formats.ts';
import { REPORT_KINDS } from '../../present/words/report.ts';
import { PAPERS } from '../../present/paper.ts';
import type { ReportedStation } from '../../report/index.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';
import { VERSION } from '../installation.ts';
import { safeFileName } from './lakes.ts';
import { nullIfUnconverged } from '../lake/policies.ts';
import { advisedFor } from './records.ts';
import { paperOf } from './printing.ts';
import { field, route } from './route.ts';
import type { Workspace } from '../hosting/session.ts';
import { observedIn } from '../lake/station-advice.ts';
import {
  activeSet,
  activeStations,
  historyOf,
  isOutOfDate,
  modelOf,
  stationById,
} from '../lake/station-model.ts';
import { settingsOf } from '../lake/station-settings.ts';
import { workList, type WorkItem } from './work-list.ts';

/** Newest first. */
function surveyedSeasons(lake: Lake, stations: StoredStation[]): number[] {
  const { seasonStartMonth } = lake.facts();
  const seasons = stations.flatMap(({ id }) =>
    lake.surveyDates(id).map((date) => seasonOf(date, seasonStartMonth)),
  );
  return [...new Set(seasons)].sort((a, b) => b - a);
}

async function reported(
  { lake, policies }: Workspace,
  item: WorkItem,
  season: number,
  signal: AbortSignal,
): Promise<ReportedStation> {
  const station = stationById(lake, item.stationId);
  const set = activeSet(lake, station);
  const history = historyOf(lake, station.id);
  const inSeason = <Row extends { date: string }>(rows: Row[]): Row[] =>
    rows.filter(({ date }) => seasonOf(date, history.seasonStartMonth) === season);
  const latest = lake.lastSurveys(station.id, 1);
  return {
    station,
    settings: settingsOf(lake, station),
    parameters: {
      growth: set?.growth ?? DEFAULT_GROWTH,
      method: set?.method ?? 'default',
      madeOn: set && set.method !== 'study' ? today(new Date(set.madeAt)) : null,
      calibration: set?.calibration ?? null,
      outOfDate: isOutOfDate(set, history),
    },
    policy: await policies.get(modelOf(lake, station), { signal }).catch(nullIfUnconverged),
    advised: item.advised ?? item.problem,
    latest: latest.length > 0 ? observedIn(latest) : null,
    season,
    history: { ...history, surveys: inSeason(history.surveys) },
    surveys: inSeason(lake.surveysOf(station.id)),
    harvests: inSeason(lake.harvestsOf(station.id)).map((harvest) => ({
      ...harvest,
      advised: advisedFor(lake, harvest),
    })),
    storms: inSeason(lake.stormsAt(station.id)),
  };
}

const stationsIn = (lake: Lake, stationId?: string): StoredStation[] =>
  stationId === undefined ? activeStations(lake) : [stationById(lake, stationId)];

export const reportRoutes = {
  seasons: route({ stationId: field.id.optional() }, ({ lake }, { stationId }) =>
    surveyedSeasons(lake, stationsIn(lake, stationId)),
  ),

  /** With no `stationId`, every active station. With no `season`, the latest that has surveys. */
  report: route(
    {
      kind: z.enum(REPORT_KINDS),
      stationId: field.id.optional(),
      season: z.number().int().optional(),
      language: z.enum(LANGUAGES),
      paper: z.enum(PAPERS).optional(),
    },
    async (session, { stationId, season, paper = paperOf(session), ...form }, control) => {
      const { workspace, compute } = session;
      const { lake } = workspace;
      const chosen = stationsIn(lake, stationId);
      const year =
        season ??
        surveyedSeasons(lake, chosen).at(0) ??
        seasonOf(today(), lake.facts().seasonStartMonth);
      const items = await workList(workspace, chosen, control);
      // A crew looks a station up by its name.
      const place = ({ stationId: id }: WorkItem): number =>
        chosen.findIndex((station) => station.id === id);
      if (form.kind === 'field') items.sort((a, b) => place(a) - place(b));
      const stations: ReportedStation[] = [];
      for (const item of items)
        stations.push(await reported(workspace, item, year, control.signal));
      const report = {
        ...form,
        paper,
        date: today(),
        version: VERSION,
        lake: lake.facts(),
        stations,
      };
      const { title, html } = await compute.run('report', report, control);
      return { html, fileName: `${safeFileName(title.replace(' · ', ' '))} ${today()}` };
    },
  ),
};
