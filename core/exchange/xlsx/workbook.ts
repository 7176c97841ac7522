import { posix } from 'node:path';
import { Refusal } from '../../records/refusal.ts';
import type { Table } from '../cells.ts';
import { readNumberFormats } from './number-formats.ts';
import { readSheet } from './sheet.ts';
import { attribute, elements, isTrue, richText } from './xml.ts';
import { openZip, type Zip } from './zip.ts';

export interface Sheet {
  name: string;
  hidden: boolean;
  read(rowLimit: number): Table;
}

interface Relation {
  id: string | undefined;
  type: string;
  path: string;
}

/** The parts that a part refers to; '' is the package itself. */
function relationsOf(zip: Zip, path: string): Relation[] {
  const folder = posix.dirname(path);
  const xml = zip.read(posix.join(folder, '_rels', `${posix.basename(path)}.rels`)).toString();
  return Array.from(elements(xml, 'Relationship'), ({ attributes }) => {
    const target = attribute('Target')(attributes) ?? '';
    return {
      id: attribute('Id')(attributes),
      type: posix.basename(attribute('Type')(attributes) ?? ''),
      path: target.startsWith('/') ? target : posix.join(folder, target),
    };
  });
}

function workbookPath(zip: Zip): string {
  if (!zip.has('_rels/.rels')) {
    const format = zip.has('content.xml') ? 'OpenDocument' : 'ZIP';
    throw new Refusal({ code: 'otherFileFormat', format });
  }
  const path = relationsOf(zip, '').find(({ type }) => type === 'officeDocument')?.path;
  if (path === undefined) throw new Refusal({ code: 'damagedWorkbook' });
  if (path.endsWith('.bin')) throw new Refusal({ code: 'otherFileFormat', format: 'XLSB' });
  return path;
}

/** A sheet is unpacked when it is first read. */
export function openWorkbook(bytes: Buffer): Sheet[] {
  const zip = openZip(bytes);
  const path = workbookPath(zip);
  const workbook = zip.read(path).toString();
  const listed = [...elements(workbook, 'sheet')];
  if (listed.length === 0) throw new Refusal({ code: 'notATable' });
  const relations = relationsOf(zip, path);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const sharedPart = (type: string): string => {
    const found = relations.find((relation) => relation.type === type);
    return found && zip.has(found.path) ? zip.read(found.path).toString() : '';
  };
  const [properties] = elements(workbook, 'workbookPr');
  const epoch1904 = isTrue(attribute('date1904')(properties?.attributes ?? ''));
  const shared = {
    strings: Array.from(elements(sharedPart('sharedStrings'), 'si'), ({ content }) =>
      richText(content).trim(),
    ),
    formats: readNumberFormats(sharedPart('styles'), epoch1904),
  };
  return listed.flatMap(({ attributes }): Sheet[] => {
    const relation = byId.get(attribute('id')(attributes));
    if (!relation) throw new Refusal({ code: 'damagedWorkbook' });
    if (relation.type !== 'worksheet') return [];
    let part: Buffer | undefined;
    const read = (rowLimit: number): Table => ({
      rows: readSheet((part ??= zip.read(relation.path)), shared, rowLimit),
      separator: null,
      endsAbruptly: false,
      epoch1904,
    });
    const hidden = /hidden/i.test(attribute('state')(attributes) ?? '');
    return [{ name: attribute('name')(attributes) ?? '', hidden, read }];
  });
}
