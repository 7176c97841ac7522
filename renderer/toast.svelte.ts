import { app } from './app.svelte.ts';
import { call } from './client.ts';

const SHOWN_MS = 12_000;

interface Message {
  text: string;
  undo?: () => Promise<unknown>;
}

/** The line at the foot of the window that says what was just done. */
class Toast {
  message = $state.raw<Message | null>(null);
  #timer = 0;

  say(text: string, undo?: Message['undo']): void {
    this.message = { text, undo };
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => (this.message = null), SHOWN_MS);
  }

  /** `editId` is null where the edit changed nothing. */
  sayUndoable(text: string, { editId }: { editId: number | null }): void {
    this.say(text, editId === null ? undefined : () => this.undo(editId));
  }

  async undo(editId: number): Promise<void> {
    const { kept } = await call('undo', { editId });
    this.say(app.words.common.undone(kept));
  }
}

export const toast = new Toast();
