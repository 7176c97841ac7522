import { randomUUID } from 'node:crypto';
import { Refusal } from '../../records/refusal.ts';

/** Holds what a later request will ask for by id, such as an uploaded file. Old items fall off. */
export class IdCache<Item> {
  readonly #items = new Map<string, Item>();
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  put(item: Item): string {
    const id = randomUUID();
    this.#items.set(id, item);
    if (this.#items.size > this.#size) this.#items.delete([...this.#items.keys()][0]);
    return id;
  }

  get(id: string): Item {
    const item = this.#items.get(id);
    if (item === undefined) throw new Refusal({ code: 'previewExpired' });
    return item;
  }

  take(id: string): Item {
    const item = this.get(id);
    this.#items.delete(id);
    return item;
  }
}
