import { html, raw } from 'hono/html';
import { WORDS, type Words } from '../present/catalogue.ts';
import type { Report } from './contents.ts';
import { fieldSheet } from './field-sheet.ts';
import { lakeSummary } from './lake.ts';
import type { Markup } from './markup.ts';
import { stationReport } from './station.ts';
import { styles } from './styles.ts';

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

/** One self-contained page: the same for the preview, the printer, PDF and the command line. */
export async function renderReport(
  report: Report,
  onProgress: (share: number) => void,
): Promise<{ title: string; html: string }> {
  const words = WORDS[report.language];
  const subject = report.kind === 'station' ? report.stations[0].station.name : report.lake.name;
  const title = `${words.report.kinds[report.kind === 'lakeAndStations' ? 'lake' : report.kind]} · ${subject}`;
  const page = await html`<!doctype html>
    <html lang="${report.language}">
      <head>
        <meta charset="utf-8" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'"
        />
        <title>${title}</title>
        ${raw(`<style>${styles(report.paper, `${words.format.date(report.date)} · ${title}`)}</style>`)}
      </head>
      <body>
        <main>${sheets(words, report, onProgress)}</main>
      </body>
    </html>`;
  return { title, html: page.toString() };
}
