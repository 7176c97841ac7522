// The property tests that the suite cuts short, at full length.
import { spawnSync } from 'node:child_process';
import { bundle } from '../../build/bundle.js';
import { tool } from '../../build/checkout.js';

const FILES = ['exchange/export', 'exchange/limits', 'exchange/workbooks', 'service/import'];

bundle();
const args = [tool('vitest'), 'run', ...FILES.map((name) => `test/${name}.test.ts`)];
const env = { ...process.env, FULL_PROPERTIES: '1' };
process.exitCode = spawnSync(process.execPath, args, { env, stdio: 'inherit' }).status ?? 1;
