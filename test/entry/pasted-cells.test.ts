import { expect, test } from 'vitest';
import { placeCells } from '../../core/records/pasted-cells.ts';

const headings = ['Growing (m²)', 'Drifting (m²)', 'Note'];

/** The grid's rows after a paste, each as "growing|drifting|note", then what was left over. */
function paste(text, { row = 0, column = 0, names = ['Bay', 'Cove', 'Dam'] } = {}) {
  const pasted = placeCells(text, { names, headings }, { row, column });
  if (!pasted || !('cells' in pasted)) return pasted;
  const grid = names.map(() => ['', '', '']);
  for (const cell of pasted.cells) grid[cell.row][cell.column] = cell.text;
  return [...grid.map((cells) => cells.join('|')), ...pasted.leftOver];
}

test('a block fills in from the cursor, and blank lines keep their place', () => {
  expect(paste('1\t2\r\n\t\r\n3,5\t4\r\n')).toEqual(['1|2|', '||', '3,5|4|']);
  expect(paste('7\n8', { row: 1, column: 1 })).toEqual(['||', '|7|', '|8|']);
  expect(paste('1\t2\t"two\nlines, ""quoted"""\n3')).toEqual([
    '1|2|two lines, "quoted"',
    '3||',
    '||',
  ]);
  expect(paste('12\r\n')).toBeNull();
});

test('what does not fit is named, not dropped', () => {
  expect(paste('1\t2\tx\textra\n3\t4', { row: 2 })).toEqual(['||', '||', '1|2|x', 'extra', '3 4']);
});

test('rows go to the stations that they name, and columns under their headings', () => {
  expect(paste('dam\t1\t2\nCvoe\t3\t4\nBay\t5\nBay\t6')).toEqual([
    '5||',
    '||',
    '1|2|',
    'Cvoe 3 4',
    'Bay 6',
  ]);
  expect(paste('Station\tDrifting\tGrowing (m2)\nCove\t1\t2')).toEqual(['||', '2|1|', '||']);
  expect(paste('Site\tWeed\nCove\t1')).toEqual(['||', '1||', '||']);
  expect(paste('Station\tGrowing (%)\nCove\t1')).toEqual({ otherUnit: 'Growing (%)' });
});

test('beside known headings, a column under an unknown one is left over', () => {
  expect(paste('Weed\tNote\n5\tcalm')).toEqual(['||calm', '||', '||', '5']);
});

test('numbered stations are told from amounts by their order', () => {
  const names = ['1', '2', '3'];
  expect(paste('1\t30\n2\t40', { names })).toEqual(['30||', '40||', '||']);
  expect(paste('3\t0\n1\t0', { names })).toEqual(['3|0|', '1|0|', '||']);
});
