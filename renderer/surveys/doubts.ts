import { mount, unmount } from 'svelte';
import type { Doubt } from '../../core/records/doubts.ts';
import type { Input } from '../../core/service/views.ts';
import { call } from '../client.ts';
import DoubtsDialog from './DoubtsDialog.svelte';

function ask(doubts: Doubt[]): Promise<Record<string, boolean> | null> {
  return new Promise((resolve) => {
    const onanswer = (answer: Record<string, boolean> | null): void => {
      void unmount(dialog);
      resolve(answer);
    };
    const dialog = mount(DoubtsDialog, { target: document.body, props: { doubts, onanswer } });
  });
}

/**
 * Asks about anything odd in records that are about to be saved. Gives them back, each survey on a
 * harvest day with its side of the harvest, or null where the user would rather check.
 */
export async function confirmed<Records extends Input<'doubts'>>(
  records: Records,
): Promise<Records | null> {
  const doubts = await call('doubts', records);
  if (doubts.length === 0) return records;
  const after = await ask(doubts);
  if (!after) return null;
  const surveys = records.surveys?.map((survey) => ({
    ...survey,
    afterHarvest: after[survey.stationId] ?? survey.afterHarvest,
  }));
  return { ...records, ...(surveys && { surveys }) };
}
