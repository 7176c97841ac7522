<script lang="ts">
  import { app } from '../app.svelte.ts';
  import { toast } from '../toast.svelte.ts';
  import { Action } from '../work.svelte.ts';

  const { common } = $derived(app.words);
  const action = new Action();

  async function undo(takeBack: () => Promise<unknown>): Promise<void> {
    await action.run(takeBack);
    if (action.problem) toast.say(app.words.problem(action.problem));
  }

  // In a text field, Ctrl+Z belongs to the field.
  function onkeydown(event: KeyboardEvent): void {
    const isTyping =
      event.target instanceof Element && event.target.closest('input, textarea, dialog');
    const takeBack = toast.message?.undo;
    if (takeBack && !isTyping && event.key === 'z' && (event.ctrlKey || event.metaKey))
      void undo(takeBack);
  }
</script>

<svelte:window {onkeydown} />

<div role="status">
  {#if toast.message}
    {@const takeBack = toast.message.undo}
    <div class="toast row">
      <span>{toast.message.text}</span>
      {#if takeBack}<button class="link" onclick={() => undo(takeBack)}>{common.undo}</button>{/if}
      <button class="link close" aria-label={common.close} onclick={() => (toast.message = null)}>
        ×
      </button>
    </div>
  {/if}
</div>

<style>
  .toast {
    position: fixed;
    right: var(--s5);
    bottom: var(--s4);
    max-width: min(40rem, 90vw);
    padding: var(--s2) var(--s4);
    border-radius: var(--radius);
    background: var(--ink);
    color: var(--card);
    box-shadow: var(--shadow);
  }
  .toast button.link {
    color: inherit;
    font-weight: 700;
    min-width: 1.5rem;
    text-align: center;
  }
  .toast button.close {
    text-decoration: none;
  }
</style>
