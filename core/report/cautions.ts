import { html } from 'hono/html';
import type { Notice } from '../advice/index.ts';
import type { Words } from '../present/catalogue.ts';
import { describeNotice } from '../present/describe/advice.ts';
import type { Markup } from './markup.ts';

/** What the advice rests on that a reader would not assume. Each is said once. */
export function cautions(words: Words, notices: Notice[]): Markup | '' {
  const texts = new Set(notices.map((notice) => describeNotice(words, notice).text));
  if (texts.size === 0) return '';
  return html`<ul class="cautions">
    ${[...texts].map((text) => html`<li>${text}</li>`)}
  </ul>`;
}
