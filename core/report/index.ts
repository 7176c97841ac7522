import { WORDS, type Words } from '../present/catalogue.ts';
import type { Report } from './contents.ts';
import { fieldSheet } from './field-sheet.ts';
import { lakeSummary } from './lake.ts';
import type { Markup } from './markup.ts';
import { printedPage } from './page.ts';
import { stationReport } from './station.ts';

export type { Report, ReportedStation } from './contents.ts';

function sheets(words: Words, report: Report, onProgress: (share: number) => void): Markup[] {
  if (report.kind === 'field') return [fieldSheet(words, report)];
  if (report.kind === 'lake') return [lakeSummary(words, report)];
  const stations = report.stations.map((reported, index) => {
    onProgress(index / report.stations.length);
    return stationReport(words, report, reported);
  });
  return report.kind === 'station' ? stations : [lakeSummary(words, report), ...stations];
}

export async function renderReport(
  report: Report,
  onProgress: (share: number) => void,
): Promise<{ title: string; html: string }> {
  const words = WORDS[report.language];
  const subject = report.kind === 'station' ? report.stations[0].station.name : report.lake.name;
  const title = `${words.report.kinds[report.kind === 'lakeAndStations' ? 'lake' : report.kind]} · ${subject}`;
  return { title, html: await printedPage(report, title, sheets(words, report, onProgress)) };
}
