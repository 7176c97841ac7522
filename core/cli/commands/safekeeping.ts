import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { Refusal } from '../../records/refusal.ts';
import { describeDifferences, describeRow } from '../../present/row-differences.ts';
import { namedSurveys } from '../../service/routes/export.ts';
import { run } from '../../service/routes/index.ts';
import { isVacant } from '../../store/connection.ts';
import { Lake } from '../../store/lake.ts';
import type { Side } from '../../store/merge.ts';
import { action, addLakeCommand, refuseFolder, warn, type CommonOptions } from '../context.ts';
import { isSameFile } from '../../service/routes/safekeeping.ts';

export function addBackup(program: Command): void {
  addLakeCommand(program, 'backup', 'copy the lake, safely even while it is open')
    .requiredOption('--out <file>', 'the copy')
    .option('--replace', 'write over an existing file')
    .action(
      action(
        async (context, { out, replace }: CommonOptions & { out: string; replace?: boolean }) => {
          const lake = await context.openToRead();
          refuseFolder(out);
          if (isSameFile(out, lake.path) || !(replace || isVacant(out))) {
            throw new Refusal({ code: 'wouldOverwrite', path: out });
          }
          await lake.copyTo(resolve(out));
          return {
            json: { out, stations: lake.stations().length, surveys: namedSurveys(lake).length },
            text: [context.words.commandLine.wrote(out)],
          };
        },
      ),
    );
}

export function addMerge(program: Command): void {
  addLakeCommand(program, 'merge <other>', "add another laptop's lake file to this one")
    .addOption(
      new Option('--prefer <side>', 'settle rows edited on both sides').choices(['ours', 'theirs']),
    )
    .action(
      action(async (context, { prefer }: CommonOptions & { prefer?: Side }, path) => {
        const { words } = context;
        const { safekeeping } = words;
        // Refuses a wrong file before a lake is made for it.
        if (isVacant(context.lakePath)) Lake.snapshot(path).close();
        const lake = await context.openToWrite();
        const outcome = await run(context.session, 'merge', { other: { path }, otherwise: prefer });
        const { conflicts, added } = outcome;
        const stations = lake.stations();
        if (conflicts.length > 0)
          warn(`${safekeeping.conflicts(conflicts.length)} ${words.commandLine.unsettled}`);
        for (const { ours, theirs } of conflicts) {
          const differences = describeDifferences(words, stations, ours, theirs);
          const text = differences.map((d) => `${d.field}: ${d.before} ≠ ${d.after}`).join('; ');
          warn(`${describeRow(words, stations, ours ?? theirs)}: ${text}`);
        }
        const counts = safekeeping.mergeCounts(outcome);
        const { parameter_sets: parameterSets, ...others } = added;
        return {
          json: { ...outcome, added: { ...others, parameterSets } },
          text: counts.length + conflicts.length > 0 ? counts : [safekeeping.nothingToMerge],
        };
      }),
    );
}
