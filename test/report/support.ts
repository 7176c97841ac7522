// Real PDFs, printed through Chromium from what the report use case writes.
import { extractText, getDocumentProxy } from 'unpdf';
import { expect } from 'vitest';

/** PDF text extraction places white space freely, and gives some kanji as their look-alike radicals. */
export const squeezed = (text) =>
  text.normalize('NFKC').replace(/\s/g, '').replaceAll('\u2ec4', '西').replaceAll('\u2ed1', '長');

export function expectText(page, ...texts) {
  for (const text of texts) expect(page).toContain(squeezed(text));
}

/** Also checks what must hold of every printed page. */
export async function printed(page, html) {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.setContent(html);
  const bytes = await page.pdf({ preferCSSPageSize: true, printBackground: true });
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const pages = (await extractText(pdf)).text.map(squeezed);

  expect(requests).toEqual([]);
  expect(await page.locator('script, img, canvas, link').count()).toBe(0);
  const spilling = await page.evaluate(
    () =>
      [...document.querySelectorAll('.sheet, td, th')].filter(
        (e) => e.scrollWidth > e.clientWidth + 1,
      ).length,
  );
  expect(spilling).toBe(0);
  pages.forEach((text, i) => expectText(text, `${i + 1} / ${pages.length}`));
  expect(await page.locator('main').textContent()).not.toMatch(
    /NaN|undefined|null|Settings|設定画面/,
  );
  return {
    page,
    pages,
    all: pages.join(''),
    bytes: bytes.length,
    size: (await pdf.getPage(1)).view.slice(2).map(Math.round),
  };
}
