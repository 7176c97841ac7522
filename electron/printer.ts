import { randomUUID } from 'node:crypto';
import type { ElectronApi } from './api.ts';
import { LOCKED_PAGE } from './lock-down.ts';
import { REPORT_URL } from './origin.ts';

const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:",
  'Cache-Control': 'no-store',
};

/** Prints a report in a hidden window. It is served from memory: a data: URL ends at 2 MB. */
export class PdfPrinter {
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

  async print(html: string): Promise<Uint8Array> {
    const url = REPORT_URL + randomUUID();
    const window = new this.#electron.BrowserWindow({ show: false, webPreferences: LOCKED_PAGE });
    this.#pages.set(url, html);
    try {
      await window.loadURL(url);
      return await window.webContents.printToPDF({
        printBackground: true,
        preferCSSPageSize: true,
      });
    } finally {
      this.#pages.delete(url);
      if (!window.isDestroyed()) window.destroy();
    }
  }
}
