import type { RecordKind } from '../../records/import/choices.ts';
import { Refusal } from '../../records/refusal.ts';
import { HEAD_ROWS, plain, type Table } from '../cells.ts';
import type { Findings } from '../findings.ts';
import { findHeader, type Header, isOwnExport } from '../layout/header.ts';
import { recordKindOf } from '../layout/logs.ts';
import type { Source } from '../source.ts';
import type { Sheet } from './grid.ts';
import { type Opened, withParent } from './repeats.ts';

interface Candidate extends Opened {
  header: Header;
  kind: RecordKind | null;
  /** Higher the more it looks like a table of surveys, with a half for having rows. */
  score: number;
}

function candidatesAmong(sheets: Sheet[]): Candidate[] {
  const opened = sheets
    .map((sheet): Opened => ({ sheet, head: sheet.read(2 * HEAD_ROWS).rows, parents: [] }))
    .filter(({ head }) => head.length > 0);
  return opened.map((alone) => {
    const whole = withParent(alone, opened);
    const header = findHeader(whole.head, []);
    // A sheet that only borrows its cover comes second to the one that lends it.
    const borrows = whole !== alone && findHeader(alone.head, []).certainty < header.certainty;
    const score =
      header.certainty + (whole.head.length > header.bodyAt ? 0.5 : 0) - (borrows ? 0.25 : 0);
    return { ...whole, header, kind: recordKindOf(header.columns, [whole.sheet.name]), score };
  });
}

function bestOf(candidates: Candidate[]): Candidate[] {
  const top = Math.max(...candidates.map(({ score }) => score));
  return candidates.filter(({ score }) => score === top);
}

function namesOf(sheets: Sheet[]): string[] {
  return sheets.map(({ name }) => name);
}

/** One sheet is read, but for the logs in Pondweed's own workbook. A hidden one is read only when the user chooses it. */
export function workbookSource(sheets: Sheet[]): Source {
  const hidden = sheets.filter((sheet) => sheet.hidden);
  const visible = candidatesAmong(sheets.filter((sheet) => !sheet.hidden));
  const candidates = visible.length > 0 ? visible : candidatesAmong(hidden);
  if (candidates.length === 0) throw new Refusal({ code: 'emptyFile' });
  const exported = candidates.filter(({ header }) => isOwnExport(header));

  const logsWith = (name: string | undefined, { given }: Findings): Sheet[] => {
    const isWhole =
      !given.sheet &&
      !given.records &&
      exported.some(({ sheet, kind }) => sheet.name === name && kind === 'surveys');
    return isWhole
      ? exported.filter(({ kind }) => kind !== 'surveys').map(({ sheet }) => sheet)
      : [];
  };

  const readTable = (findings: Findings): Table => {
    const ofKind = candidates.filter(({ kind }) => kind === findings.given.records);
    const best = bestOf(ofKind.length > 0 ? ofKind : candidates).map(({ sheet }) => sheet);
    const [likely] = best;
    const isOpen = best.length > 1 || likely.hidden;
    const earlier = sheets.find(({ name }) => name === findings.remembered.sheet);
    const recalls = earlier && ofKind.length === 0 && (isOpen || earlier.name !== likely.name);
    const wanted = recalls ? findings.answer('sheet') : findings.given.sheet;
    const chosen =
      sheets.find(({ name }) => name === wanted) ??
      sheets.find(({ name }) => plain(name) === plain(wanted ?? ''));
    const { name } = chosen ?? likely;
    const { sheet, parents } = candidates.find(({ sheet }) => sheet.name === name) ?? {
      sheet: chosen ?? likely,
      parents: [],
    };
    if (wanted !== undefined && !chosen) {
      findings.ask({ code: 'noSuchSheet', sheet: wanted, sheets: namesOf(sheets) });
    } else if (!chosen && isOpen) {
      findings.ask({ code: 'whichSheet', sheets: namesOf(best) });
    } else {
      findings.inEffect.sheet = name;
      const used = [name, ...parents, ...namesOf(logsWith(name, findings))];
      const others = namesOf([...visible.map(({ sheet }) => sheet), ...hidden]).filter(
        (other) => !used.includes(other),
      );
      if (parents.length > 0) findings.mention({ code: 'parentSheet', sheet: parents[0] });
      if (others.length > 0) findings.mention({ code: 'otherSheets', sheet: name, sheets: others });
    }
    return sheet.read(Infinity);
  };
  return {
    sheets: namesOf(sheets),
    likelyHeader: bestOf(candidates)[0].header,
    readTable,
    readLogs: (findings) =>
      logsWith(findings.inEffect.sheet, findings).map(({ name, read }) => ({
        name,
        table: read(Infinity),
      })),
  };
}
