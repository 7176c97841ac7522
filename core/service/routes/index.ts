import type { z } from 'zod';
import { adviceRoutes } from './advice.ts';
import { calibrationRoutes } from './calibration.ts';
import { exportRoutes } from './export.ts';
import { importRoutes } from './import.ts';
import type { JobControl } from '../hosting/jobs.ts';
import { lakeRoutes } from './lakes.ts';
import { recordRoutes } from './records.ts';
import { reportRoutes } from './reports.ts';
import { parsed, type Route } from './route.ts';
import { safekeepingRoutes } from './safekeeping.ts';
import type { Session } from '../hosting/session.ts';
import { settingsRoutes } from './settings.ts';
import { stationRoutes } from './stations.ts';
import { workListRoutes } from './work-list.ts';

const ROUTES = {
  ...lakeRoutes,
  ...stationRoutes,
  ...recordRoutes,
  ...adviceRoutes,
  ...workListRoutes,
  ...calibrationRoutes,
  ...settingsRoutes,
  ...importRoutes,
  ...exportRoutes,
  ...safekeepingRoutes,
  ...reportRoutes,
};

export type RouteName = keyof typeof ROUTES;
export type Input<Name extends RouteName> = z.input<(typeof ROUTES)[Name]['input']>;
export type Output<Name extends RouteName> = Awaited<ReturnType<(typeof ROUTES)[Name]['run']>>;

export function isRouteName(name: string): name is RouteName {
  return Object.hasOwn(ROUTES, name);
}

/** Checks the input and runs a use case. */
export async function run<Name extends RouteName>(
  session: Session,
  name: Name,
  input: Input<Name>,
  control: JobControl = { signal: new AbortController().signal, onProgress: () => undefined },
): Promise<Output<Name>> {
  const route: Route = ROUTES[name];
  return (await route.run(session, parsed(route.input, input), control)) as Output<Name>;
}
