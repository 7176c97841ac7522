import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, test } from 'vitest';
import { electronBinary } from '../../build/electron-binary.js';
import { watch } from '../support/chromium.ts';
import { environment } from '../support/command.ts';
import { scratchFolder } from '../support/scratch.ts';
import { afterRestart, firstDay } from './story.ts';

const executablePath = electronBinary();

test.skipIf(!executablePath)(
  'the main story, in real Electron (skipped where its binary is not installed)',
  async () => {
    const env = environment(scratchFolder());
    for (const chapter of [firstDay, afterRestart]) {
      const electron = await _electron.launch({
        executablePath,
        args: [join(import.meta.dirname, '..', '..'), '--lang=en-GB'],
        env,
      });
      try {
        const page = await electron.firstWindow();
        const faults = watch(page, 'app://pondweed/');
        await chapter(page);
        expect(faults).toEqual([]);
      } finally {
        await electron.close();
      }
    }
  },
);
