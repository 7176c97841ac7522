// Packs the program with its real configuration over a placeholder for Electron's binary.
// Usage: node pack-over-placeholder.ts FOLDER
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Arch, build, Platform } from 'electron-builder';
import config from '../../../build/electron-builder.ts';

// The marker by which the fuses are found in a binary, their version and number, and Electron's defaults.
const FUSES = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001';

const [, , folder] = process.argv;
const electronDist = join(folder, 'placeholder');
mkdirSync(electronDist);
writeFileSync(join(electronDist, 'electron'), FUSES);

await build({
  targets: Platform.LINUX.createTarget('dir', Arch.x64),
  publish: 'never',
  config: { ...config, electronDist, directories: { output: join(folder, 'release') } },
});
