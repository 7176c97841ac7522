import { randomUUID } from 'node:crypto';
import type { WebContents } from 'electron';
import type { Paper } from '../core/present/paper.ts';
import { Refusal } from '../core/records/refusal.ts';
import type { ElectronApi } from './api.ts';
import { LOCKED_PAGE } from './lock-down.ts';
import { REPORT_URL } from './origin.ts';

const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  'Cache-Control': 'no-store',
};

/** Prints a report in a hidden window. It is served from memory: a data: URL ends at 2 MB. */
export class Printer {
  readonly #electron: ElectronApi;
  readonly #pages = new Map<string, string>();

  constructor(electron: ElectronApi) {
    this.#electron = electron;
  }

  serve({ url }: Request): Response {
    const html = this.#pages.get(url);
    if (html === undefined) return new Response(null, { status: 404 });
    return new Response(html, { headers: HEADERS });
  }

  toPdf(html: string): Promise<Uint8Array> {
    return this.#withPage(html, (page) =>
      page.printToPDF({ printBackground: true, preferCSSPageSize: true }),
    );
  }

  /** Through the system's dialog; false if that is cancelled. A page's own print() reports no failure. */
  toPaper(html: string, pageSize: Paper): Promise<boolean> {
    return this.#withPage(
      html,
      (page) =>
        new Promise((resolve, reject) =>
          page.print({ printBackground: true, pageSize }, (isSent, reason) =>
            isSent || /cancel/i.test(reason) ? resolve(isSent) : reject(new Error(reason)),
          ),
        ),
    );
  }

  async #withPage<Result>(
    html: string,
    use: (page: WebContents) => Promise<Result>,
  ): Promise<Result> {
    const url = REPORT_URL + randomUUID();
    const window = new this.#electron.BrowserWindow({ show: false, webPreferences: LOCKED_PAGE });
    this.#pages.set(url, html);
    try {
      await window.loadURL(url);
      return await use(window.webContents);
    } catch (error) {
      throw new Refusal({
        code: 'printFailed',
        detail: error instanceof Error ? error.message : '',
      });
    } finally {
      this.#pages.delete(url);
      if (!window.isDestroyed()) window.destroy();
    }
  }
}
