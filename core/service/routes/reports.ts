import { z } from 'zod';
import { LANGUAGES } from '../../present/formats.ts';
import { PAPERS } from '../../present/paper.ts';
import { REPORT_KINDS, type ReportKind } from '../../present/words/report.ts';
import { seasonOf, today } from '../../records/dates.ts';
import { Refusal } from '../../records/refusal.ts';
import type { Contents, ReportedStation } from '../../report/index.ts';
import type { Lake } from '../../store/lake.ts';
import type { StoredStation } from '../../store/rows.ts';
import type { JobControl } from '../hosting/jobs.ts';
import type { Session } from '../hosting/session.ts';
import { VERSION } from '../installation.ts';
import { activeStations, stationById } from '../lake/station-model.ts';
import { fieldStations, lakeSummary, reportedStation, type Occasion } from '../reports/contents.ts';
import { seasonSummary } from '../reports/season-summary.ts';
import { safeFileName } from './lakes.ts';
import { paperOf } from './printing.ts';
import { field, route } from './route.ts';

/** Newest first. */
function surveyedSeasons(lake: Lake, stations: StoredStation[]): number[] {
  const { seasonStartMonth } = lake.facts();
  const seasons = stations.flatMap(({ id }) =>
    lake.surveyDates(id).map((date) => seasonOf(date, seasonStartMonth)),
  );
  return [...new Set(seasons)].sort((a, b) => b - a);
}

const stationsIn = (lake: Lake, stationId?: string): StoredStation[] =>
  stationId === undefined ? activeStations(lake) : [stationById(lake, stationId)];

async function contentsOf(
  session: Session,
  kind: ReportKind,
  chosen: StoredStation[],
  occasion: Occasion,
  control: JobControl,
): Promise<Contents> {
  const { workspace } = session;
  const { signal } = control;
  if (kind === 'season')
    return { kind, summary: await seasonSummary(session, occasion.season, signal) };
  if (kind === 'field')
    return { kind, stations: await fieldStations(workspace, chosen, occasion.date, signal) };
  const summary = kind === 'station' ? null : await lakeSummary(workspace, occasion, control);
  const stations: ReportedStation[] = [];
  for (const station of kind === 'lake' ? [] : chosen) {
    stations.push(await reportedStation(workspace, station, occasion, signal));
  }
  if (summary) return { kind: 'lake', summary, stations };
  if (stations.length === 0) throw new Refusal({ code: 'noSuchStation', name: '', known: [] });
  return { kind: 'station', stations };
}

export const reportRoutes = {
  seasons: route({ stationId: field.id.optional() }, ({ lake }, { stationId }) =>
    surveyedSeasons(lake, stationsIn(lake, stationId)),
  ),

  /** With no `stationId`, every active station. With no `season`, the latest with surveys by `date`. */
  report: route(
    {
      kind: z.enum(REPORT_KINDS),
      stationId: field.id.optional(),
      date: field.date.default(() => today()),
      season: z.number().int().min(1900).max(2197).optional(),
      language: z.enum(LANGUAGES),
      paper: z.enum(PAPERS).optional(),
    },
    async (
      session,
      { kind, stationId, date, language, paper = paperOf(session), ...asked },
      control,
    ) => {
      const { lake, compute } = session;
      const facts = lake.facts();
      const chosen = stationsIn(lake, stationId);
      const current = seasonOf(date, facts.seasonStartMonth);
      const season =
        asked.season ?? surveyedSeasons(lake, chosen).find((year) => year <= current) ?? current;
      const contents = await contentsOf(session, kind, chosen, { date, season }, control);
      const report = { language, paper, date, version: VERSION, lake: facts, ...contents };
      const { title, html } = await compute.run('report', report, control);
      return { html, fileName: `${safeFileName(title.replace(' · ', ' '))} ${date}` };
    },
  ),
};
