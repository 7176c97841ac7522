import { plain, type Row } from '../cells.ts';
import { columnNamed, namesOf } from '../layout/fields.ts';
import { memoize } from '../memoize.ts';
import { type Context, textAt, valuesOf } from './context.ts';

/** The records that have the values that the user wants, such as one lake's or one parameter's. */
export function wantedRows({ records, header, findings }: Context): Row[] {
  const { given, remembered } = findings;
  const wanted = new Map(
    Object.entries({ ...remembered.only, ...given.only }).flatMap(([name, values]) => {
      const column = columnNamed(header.columns, name);
      if (!column && given.only?.[name])
        findings.ask({ code: 'noSuchHeader', header: name, headers: namesOf(header.columns) });
      return column ? [[column, { name, values }]] : [];
    }),
  );
  let rows = records;
  for (const [column, { name, values }] of wanted) {
    findings.answerFor('only', name);
    const present = valuesOf(records, column);
    const absent = values.filter((value) => !present.map(plain).includes(plain(value)));
    // An earlier answer may name a value that this file happens to lack.
    if (absent.length >= (given.only?.[name] ? 1 : values.length))
      findings.ask({ code: 'noSuchValue', column: column.name, value: absent[0], values: present });
    const isWanted = memoize((text: string) => values.map(plain).includes(plain(text)));
    rows = rows.filter((row) => {
      if (isWanted(textAt(row, column))) return true;
      findings.tally('otherRows', row.number);
      return false;
    });
  }
  return rows;
}
