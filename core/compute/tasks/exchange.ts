import type { LakeRows, ReadOptions } from '../../exchange/index.ts';
import type { OnProgress } from './progress.ts';

// The file libraries load on first use, so that the first advice does not wait for them.
export const exchangeTasks = {
  readFile: async (
    { bytes, options }: { bytes: Uint8Array; options: ReadOptions },
    onProgress: OnProgress,
  ) => (await import('../../exchange/index.ts')).readSurveyFile(bytes, { ...options, onProgress }),

  writeFile: async ({ format, rows }: { format: 'csv' | 'xlsx'; rows: LakeRows }) => {
    const { lakeToXlsx, surveysToCsv } = await import('../../exchange/index.ts');
    return format === 'csv' ? surveysToCsv(rows.surveys) : lakeToXlsx(rows);
  },
};
