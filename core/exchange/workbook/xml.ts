import { parser } from 'sax';
import { Refusal } from '../../records/refusal.ts';

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** True ends the reading early. */
  isDone?(): boolean;
}

const CHUNK_BYTES = 1 << 16;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Streams a part through the parser, with no tree. XML that is not well formed is damage. */
export function readXml(part: Uint8Array, listener: XmlListener): void {
  const xml = parser(true, { position: false });
  xml.onerror = () => {
    throw new Refusal({ code: 'damagedWorkbook' });
  };
  xml.onopentag = ({ name, attributes }) => listener.open?.(localName(name), attributes);
  xml.onclosetag = (name) => listener.close?.(localName(name));
  xml.ontext = xml.oncdata = (text) => listener.text?.(text);
  for (let at = 0; at < part.length; at += CHUNK_BYTES) {
    xml.write(part.subarray(at, at + CHUNK_BYTES));
    if (listener.isDone?.()) return;
  }
  if (part.length > 0) xml.close();
}

export interface Element {
  name: string;
  parent: string | undefined;
  attributes: Attributes;
}

/** The elements of a small part, in order. */
export function elementsOf(part: Uint8Array): Element[] {
  const elements: Element[] = [];
  const parents: string[] = [];
  readXml(part, {
    open(name, attributes) {
      const unprefixed = Object.entries(attributes).map(([key, value]) => [localName(key), value]);
      elements.push({ name, parent: parents.at(-1), attributes: Object.fromEntries(unprefixed) });
      parents.push(name);
    },
    close: () => parents.pop(),
  });
  return elements;
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}

/** Workbooks write a character that XML cannot hold as _x000D_. */
export function decodeText(text: string): string {
  if (!text.includes('_x')) return text.trim();
  return text
    .replace(/_x([\dA-Fa-f]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .trim();
}

/** Gathers the text of a string item: its runs joined, without the furigana. */
export class RichText {
  private gathered = '';
  private inText = false;
  private inFurigana = false;

  /** To be told of each tag inside the item. */
  mark(name: string, isOpening: boolean): void {
    if (name === 't') this.inText = isOpening;
    else if (name === 'rPh') this.inFurigana = isOpening;
  }

  add(text: string): void {
    if (this.inText && !this.inFurigana) this.gathered += text;
  }

  take(): string {
    const text = decodeText(this.gathered);
    this.gathered = '';
    return text;
  }
}
