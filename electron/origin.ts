import type { CustomScheme } from 'electron';

export const APP_SCHEME = {
  scheme: 'app',
  privileges: { standard: true, secure: true, supportFetchAPI: true },
} satisfies CustomScheme;

export const PROGRAM_HOST = 'pondweed';
export const PROGRAM_URL = `${APP_SCHEME.scheme}://${PROGRAM_HOST}/`;

/** A report on its way to PDF has an origin of its own, from which the service is out of reach. */
export const REPORT_URL = `${APP_SCHEME.scheme}://report/`;
