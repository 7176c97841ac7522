import { Refusal } from '../../records/refusal.ts';
import { HEAD_ROWS, plain, type Table } from '../cells.ts';
import type { Findings } from '../findings.ts';
import { findHeader, type Header } from '../layout/header.ts';
import type { Source } from '../source.ts';
import { openWorkbook, type Sheet } from './workbook.ts';

interface Candidate {
  sheet: Sheet;
  header: Header;
  /** Higher the more it looks like a table of surveys, with a half for having rows. */
  score: number;
}

function candidatesAmong(sheets: Sheet[]): Candidate[] {
  return sheets.flatMap((sheet) => {
    const { rows } = sheet.read(2 * HEAD_ROWS);
    if (rows.length === 0) return [];
    const header = findHeader(rows, []);
    return { sheet, header, score: header.certainty + (rows.length > header.bodyAt ? 0.5 : 0) };
  });
}

function namesOf(sheets: Sheet[]): string[] {
  return sheets.map(({ name }) => name);
}

/** One sheet is read. A hidden one is read only when the user chooses it. */
export function openSheets(bytes: Buffer): Source {
  const sheets = openWorkbook(bytes);
  const hidden = sheets.filter((sheet) => sheet.hidden);
  const visible = candidatesAmong(sheets.filter((sheet) => !sheet.hidden));
  const candidates = visible.length > 0 ? visible : candidatesAmong(hidden);
  if (candidates.length === 0) throw new Refusal({ code: 'emptyFile' });
  const top = Math.max(...candidates.map(({ score }) => score));
  const best = candidates.filter(({ score }) => score === top);
  const likely = best[0].sheet;
  const isOpen = best.length > 1 || likely.hidden;

  const readTable = (findings: Findings): Table => {
    const earlier = sheets.find(({ name }) => name === findings.remembered.sheet);
    const recalls = earlier && (isOpen || earlier !== likely);
    const wanted = recalls ? findings.answer('sheet') : findings.given.sheet;
    const chosen =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) => plain(name) === plain(wanted ?? ''));
    const sheet = chosen ?? likely;
    if (wanted !== undefined && !chosen) {
      findings.ask({ code: 'noSuchSheet', sheet: wanted, sheets: namesOf(sheets) });
    } else if (!chosen && isOpen) {
      findings.ask({ code: 'whichSheet', sheets: namesOf(best.map(({ sheet }) => sheet)) });
    } else {
      findings.inEffect.sheet = sheet.name;
      const others = [...visible.map(({ sheet }) => sheet), ...hidden].filter(
        (one) => one !== sheet,
      );
      if (others.length > 0)
        findings.mention({ code: 'otherSheets', sheet: sheet.name, sheets: namesOf(others) });
    }
    return sheet.read(Infinity);
  };
  return { sheets: namesOf(sheets), likelyHeader: best[0].header, readTable };
}
