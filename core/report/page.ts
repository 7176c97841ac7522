import { html, raw } from 'hono/html';
import { FORMATS } from '../present/formats.ts';
import type { Printing } from './contents.ts';
import type { Markup } from './markup.ts';
import { styles } from './styles.ts';

/** One self-contained page: the same for the preview, the printer, PDF and the command line. */
export async function printedPage(
  { language, paper, date }: Printing,
  title: string,
  sheets: Markup[],
): Promise<string> {
  const page = await html`<!doctype html>
    <html lang="${language}">
      <head>
        <meta charset="utf-8" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'"
        />
        <title>${title}</title>
        ${raw(`<style>${styles(paper, `${FORMATS[language].date(date)} · ${title}`)}</style>`)}
      </head>
      <body>
        <main>${sheets}</main>
      </body>
    </html>`;
  return page.toString();
}
