import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { DOUBT_ANSWERS, MAX_MAP_FILE_BYTES, type DoubtAnswer } from '../../records/map-file.ts';
import { Refusal } from '../../records/refusal.ts';
import { stationKey } from '../../records/text.ts';
import { run } from '../../service/routes/index.ts';
import type { PointUse } from '../../service/routes/places.ts';
import { action, addLakeCommand, readIn, warn, type CommonOptions } from '../context.ts';

interface PlacesOptions extends CommonOptions {
  launch?: string;
  area?: string;
  doubtful?: DoubtAnswer;
  shoreline: boolean;
}

export function addPlaces(program: Command): void {
  addLakeCommand(
    program,
    'places <file>',
    'import positions and a shoreline from GPX, KML, KMZ or GeoJSON',
  )
    .option('--launch <name>', 'the point where the round starts (default: one called Launch)')
    .option('--area <m2>', 'add the other points as stations, with this strip area')
    .option('--no-shoreline', "ignore the file's lines")
    .addOption(
      new Option('--doubtful <answer>', 'for positions that look swapped or far away').choices(
        DOUBT_ANSWERS,
      ),
    )
    .action(
      action(async (context, options: PlacesOptions, path) => {
        const { session, words } = context;
        const { language } = words;
        const areaM2 =
          options.area === undefined
            ? null
            : context.number('--area', options.area, { aboveMin: true });
        if (statSync(path).size > MAX_MAP_FILE_BYTES) throw new Refusal({ code: 'mapTooLarge' });
        const fileId = session.files.put(readIn(path));
        await context.openToWrite();
        const {
          file,
          uses: byName,
          doubts,
        } = await run(session, 'readMapFile', { fileId, language });

        const isLaunch = file.points.map(
          ({ name }) => stationKey(name) === stationKey(options.launch ?? ''),
        );
        if (options.launch !== undefined && !isLaunch.includes(true)) {
          const detail = words.commandLine.expected(file.points.map(({ name }) => name).join('|'));
          throw new Refusal({ code: 'badField', field: '--launch', detail });
        }
        const uses = byName.map((use, index): PointUse => {
          if (isLaunch[index]) return 'launch';
          if (use === 'launch' && options.launch !== undefined) return null;
          return use ?? (areaM2 === null ? null : 'new');
        });
        const shoreline = options.shoreline ? file.shoreline : [];
        const doubted = [
          ...doubts.points.filter((_, index) => uses[index]),
          options.shoreline && doubts.shoreline,
        ].flatMap((doubt) => (doubt ? words.problem(doubt) : []));
        for (const doubt of doubted) warn(`! ${doubt}`);
        if (doubted.length > 0 && !options.doubtful) {
          const detail = words.commandLine.expected(DOUBT_ANSWERS.join('|'));
          throw new Refusal({ code: 'badField', field: '--doubtful', detail });
        }
        const saved = await run(session, 'savePlaces', {
          file: { ...file, shoreline },
          fileName: basename(path),
          uses,
          answer: options.doubtful,
          areaM2,
          language,
        });

        const unmatched = file.points.filter((_, index) => !uses[index]).map(({ name }) => name);
        const { stations, launch } = saved;
        return {
          json: { stations, launch, shoreline: saved.shoreline, unmatched },
          text: [
            words.map.saved(stations.length, launch, saved.shoreline),
            ...(unmatched.length > 0 ? [words.map.unmatched(unmatched)] : []),
          ],
        };
      }),
    );
}
