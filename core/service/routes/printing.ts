import { z } from 'zod';
import { paperIn, PAPERS, type Paper } from '../../present/paper.ts';
import { systemRegion } from '../hosting/region.ts';
import type { Session } from '../hosting/session.ts';
import { route } from './route.ts';

/** The paper last chosen, or else the one usual in the system's region. */
export function paperOf({ preferences, host }: Session): Paper {
  return preferences.paper ?? paperIn(host.native?.region() || systemRegion());
}

export const printingRoutes = {
  paper: route({}, paperOf),

  setPaper: route({ paper: z.enum(PAPERS) }, (session, { paper }) => session.prefer({ paper })),

  /** False where the user cancelled. */
  print: route(
    { html: z.string() },
    async (session, { html }) =>
      (await session.host.native?.print(html, paperOf(session))) ?? false,
  ),

  savePdf: route(
    { html: z.string(), fileName: z.string() },
    async ({ host }, { html, fileName }) =>
      (await host.native?.savePdf(html, `${fileName}.pdf`)) ?? false,
  ),
};
