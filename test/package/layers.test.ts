import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { joinNamed } from '../../core/compute/join-named.ts';

const eslint = new ESLint();
const complaints = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ message }) => message);

test('a folder with no import rule is a lint error', async () => {
  const code = 'export const one = 1;\n';
  expect(await complaints('core/model/inner/one.ts', code)).toEqual([]);
  expect(await complaints('core/newcomer/one.ts', code)).toEqual([
    expect.stringContaining('no import rule'),
  ]);
});

test('an import against the order is a lint error, from an inner folder too', async () => {
  expect(await complaints('core/records/inner/one.ts', "import '../../model/flow.ts';\n")).toEqual([
    expect.stringContaining('records may import only'),
  ]);
});

test('two routes or tasks of one name fail as their table is made', () => {
  expect(joinNamed({ advice: 1 }, { plan: 2 })).toEqual({ advice: 1, plan: 2 });
  expect(() => joinNamed({ advice: 1 }, { plan: 2, advice: 3 })).toThrow('"advice"');
});
