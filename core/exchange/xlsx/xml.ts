import { Refusal } from '../../records/refusal.ts';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescapeXml(text: string): string {
  if (!text.includes('&') && !text.includes('<')) return text;
  return text.replace(
    /<!\[CDATA\[([^]*?)\]\]>|&(?:#x([\da-f]{1,6})|#(\d{1,7})|(amp|lt|gt|quot|apos));/gi,
    (whole, literal?: string, hex?: string, decimal?: string, name?: string) => {
      if (literal !== undefined) return literal;
      if (name) return ENTITIES[name] ?? whole;
      const point = hex ? parseInt(hex, 16) : Number(decimal);
      return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
    },
  );
}

/** Workbooks write a character that XML cannot hold as _x000D_. */
export function decodeText(xml: string): string {
  const text = unescapeXml(xml.includes('\r') ? xml.replace(/\r\n?/g, '\n') : xml);
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

export interface Element {
  attributes: string;
  content: string;
}

/** Each element of this name, under any namespace prefix. None of those that we read nests. */
export function* elements(xml: string, name: string): Generator<Element> {
  const attributes = `[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*`;
  const opening = new RegExp(`<((?:\\w+:)?${name})(?=[\\s/>])(${attributes})>`, 'g');
  for (let tag = opening.exec(xml); tag; tag = opening.exec(xml)) {
    const start = opening.lastIndex;
    const end = tag[2].endsWith('/') ? start : xml.indexOf(`</${tag[1]}`, start);
    if (end < 0) throw new Refusal({ code: 'damagedWorkbook' });
    opening.lastIndex = end;
    yield { attributes: tag[2], content: xml.slice(start, end) };
  }
}

/** Makes a reader of one attribute, under any namespace prefix. */
export function attribute(name: string): (attributes: string) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  return (attributes) => {
    const found = pattern.exec(attributes);
    return found ? decodeText(found[1] ?? found[2]) : undefined;
  };
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}

const ONE_RUN = /^<t(?: xml:space="preserve")?>([^<]*)<\/t>$/;

/** The text of a string item: its runs joined, without the furigana. */
export function richText(xml: string): string {
  const single = ONE_RUN.exec(xml);
  if (single) return decodeText(single[1]);
  const [spoken] = xml.split(/<(?:\w+:)?rPh[\s>]/, 1);
  return Array.from(elements(spoken, 't'), ({ content }) => decodeText(content)).join('');
}
