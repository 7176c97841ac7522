import type { Table } from './cells.ts';
import type { Findings } from './findings.ts';
import type { Header } from './layout/header.ts';

/** An opened file. */
export interface Source {
  sheets: string[];
  /** The header that is found with no choices, by which the file's layout is recognised. */
  likelyHeader: Header;
  /** Where the sheet or the encoding is in question, this is the likeliest table. */
  readTable(findings: Findings): Table;
  /** The sheets of harvests and storms that go with that table, in Pondweed's own workbook. */
  readLogs(findings: Findings): { name: string; table: Table }[];
}
