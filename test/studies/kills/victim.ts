// Does one kind of work on the lakes in a folder, round by round, and prints a dot as each is
// acknowledged. It loads only the lake's own code, so that a thousand starts stay cheap.
import { writeSync } from 'node:fs';
import { join } from 'node:path';
import { storeTasks } from '../../../core/compute/tasks/store.ts';
import { Lake } from '../../../core/store/lake.ts';
import { batch, BATCH_ROWS, ROUNDS } from './batches.ts';
import { laptop } from '../../store/support/laptop.ts';

const [kind, folder, made] = process.argv.slice(2);
const path = join(folder, 'lake.pondweed');
const lake = kind === 'migration' ? null : await Lake.open(path);

function enter(round, rows) {
  lake.history.edit('surveys', '', () => {
    laptop(lake).enter(batch(round, rows));
    lake.setMemo('round', round);
  });
}

const WORK = {
  save: (round) => enter(round, BATCH_ROWS.save),
  async import(round) {
    await lake.backUp('import');
    enter(round, BATCH_ROWS.import);
  },
  merge: (round) =>
    storeTasks.merge({
      lake: path,
      input: { path: join(made, `${round}.pondweed`), label: '', choices: {}, confirmed: false },
    }),
  restore: (round) => storeTasks.restore({ lake: path, input: join(made, `${round}.pondweed`) }),
  migration: async (round) => (await Lake.open(join(folder, `${round}.pondweed`))).close(),
};

writeSync(1, '>');
for (let round = 1; round <= ROUNDS; round++) {
  await WORK[kind](round);
  writeSync(1, '.');
}
