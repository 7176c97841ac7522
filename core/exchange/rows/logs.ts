// Rows of harvests and of storms.
import type { HarvestFromFile, StormFromFile } from '../../records/import/reading.ts';
import type { RowProblem } from '../../records/problems/import.ts';
import { MAX_NAME_LENGTH, MAX_NOTE_LENGTH } from '../../records/records.ts';
import { plain, type Row } from '../cells.ts';
import type { Column } from '../layout/columns.ts';
import { isOwnExport } from '../layout/header.ts';
import { kgPerUnitIn } from '../layout/logs.ts';
import { isMissing } from '../values/numbers.ts';
import { denoised } from './amount-reader.ts';
import { cellAt, type Context, isProblem, problemAt, textAt } from './context.ts';
import { isSound, type Readers, readText } from './readers.ts';

const WHOLE_LAKE =
  /^(?:(?:the )?(?:whole|entire) lake|lake[- ]?wide|lake|all(?: stations| sites)?|everywhere|湖?全[体域]|全地点)$/;
const CURRENCY = /^\p{Sc}\s*|\s*(?:\p{Sc}|円)$/gu;

function readHarvest(
  row: Row,
  context: Context,
  { stations, dates, areas, amounts }: Readers,
): HarvestFromFile | [] {
  const { findings, layout, header } = context;
  const { fields } = layout;
  const station = stations.read(row);
  if (station === null) return (findings.tally('otherRows', row.number), []);
  const [cut, collected] = [fields.cut, fields.collected].map((column) =>
    column && amounts.isMeasured(row, column) ? column : null,
  );
  if (!cut && !collected) return (findings.tally('nothingRemoved', row.number), []);
  const date = dates.read(row);
  const area = typeof station === 'string' ? areas.read(row, station) : null;
  const areaM2 = isProblem(area) ? null : area;
  const figure = (column: Column | null | undefined, factor = 1): number | null | RowProblem => {
    if (!column || isMissing(cellAt(row, column))) return null;
    const cell = cellAt(row, column);
    const amount = amounts.amount(
      row,
      column,
      typeof cell === 'string' ? cell.replace(CURRENCY, '') : cell,
    );
    if (isProblem(amount)) return amount;
    if (amount.unit) return problemAt({ code: 'unreadableNumber' }, row, column);
    return factor === 1 ? amount.value : denoised(amount.value * factor);
  };
  const harvest = {
    station,
    date,
    areaM2: area,
    cutM2: cut ? amounts.cover(row, cut, areaM2) : 0,
    collectedM2: collected ? amounts.cover(row, collected, areaM2) : 0,
    method: readText(row, fields.method, MAX_NAME_LENGTH),
    crewHours: figure(fields.crewHours),
    wetWeightKg: figure(fields.wetWeight, kgPerUnitIn(fields.wetWeight?.name ?? '') ?? 1),
    cost: figure(fields.cost),
    disposalSite: readText(row, fields.disposalSite, MAX_NAME_LENGTH),
    note: readText(row, fields.note, MAX_NOTE_LENGTH),
    row: row.number,
  };
  if (!isSound(harvest, context) || date === null || areaM2 === null) return [];
  const isEmpty = harvest.cutM2 === 0 && harvest.collectedM2 === 0;
  if (!isEmpty || isOwnExport(header)) return harvest as HarvestFromFile;
  if (findings.questions.length === 0) findings.tally('nothingRemoved', row.number);
  return [];
}

export function readHarvests(context: Context, readers: Readers): HarvestFromFile[] {
  return context.records.flatMap((row) => readHarvest(row, context, readers));
}

/** A storm with no station struck the whole lake. */
export function readStorms(context: Context, { stations, dates, areas }: Readers): StormFromFile[] {
  const { records, layout, findings, header } = context;
  return records.flatMap((row) => {
    const name = layout.fields.station
      ? textAt(row, layout.fields.station)
      : (findings.given.station ?? '');
    const isEverywhere = isOwnExport(header)
      ? name === ''
      : /^[-–—]?$/.test(name) || WHOLE_LAKE.test(plain(name));
    const station = isEverywhere ? null : stations.read(row);
    if (station === null && !isEverywhere) return (findings.tally('otherRows', row.number), []);
    const storm = {
      station,
      date: dates.read(row),
      areaM2: typeof station === 'string' ? areas.read(row, station) : null,
      note: readText(row, layout.fields.note, MAX_NOTE_LENGTH),
      row: row.number,
    };
    return isSound(storm, context) && storm.date !== null ? (storm as StormFromFile) : [];
  });
}
