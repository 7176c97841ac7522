<script lang="ts">
  import { app } from '../app.svelte.ts';
  import { toast, type Direction } from '../toast.svelte.ts';
  import { Action } from '../work.svelte.ts';

  const TEXT_FIELDS =
    'textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file], [type=button])';

  const { common, undo: words } = $derived(app.words);
  const offer = $derived(toast.message?.offer);
  const action = new Action();
  let turning = Promise.resolve();

  async function run(change: () => Promise<unknown>): Promise<void> {
    await action.run(change);
    if (action.problem) toast.say(app.words.problem(action.problem));
  }

  function directionOf(event: KeyboardEvent): Direction | null {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.repeat) return null;
    const key = event.key.toLowerCase();
    if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
    return key === 'y' && event.ctrlKey ? 'redo' : null;
  }

  // In a text field or a dialog, the keys belong to what is being typed.
  function onkeydown(event: KeyboardEvent): void {
    const direction = directionOf(event);
    const isTyping = event.target instanceof Element && event.target.matches(TEXT_FIELDS);
    if (!direction || isTyping || !app.state?.lake || document.querySelector('dialog[open]'))
      return;
    event.preventDefault();
    // A key pressed while the last one is being carried out waits its turn, and is not lost.
    turning = turning.then(() => run(() => toast.turnLast(direction)));
  }
</script>

<!-- A form that is refused before it is sent has not been saved either. -->
<svelte:window {onkeydown} oninvalidcapture={() => toast.clear()} />

<div
  role="status"
  onpointerenter={() => toast.hold()}
  onpointerleave={() => toast.release()}
  onfocusin={() => toast.hold()}
  onfocusout={() => toast.release()}
>
  {#if toast.message}
    <div class="toast">
      <div class="row">
        <span class="own-words">{toast.message.text}</span>
        {#if offer}
          <span class="offer">
            <button
              class="link"
              aria-describedby="offer-name"
              data-once
              onclick={() => run(offer.run)}
            >
              {words[offer.direction]}
            </button>
            <span
              id="offer-name"
              class="own-words"
              hidden={toast.message.text.includes(offer.name)}
            >
              {offer.name}
            </span>
          </span>
        {/if}
      </div>
      <button class="link close" aria-label={common.close} onclick={() => toast.clear()}>×</button>
    </div>
  {/if}
</div>

<style>
  .toast {
    position: fixed;
    z-index: 4;
    right: var(--s5);
    bottom: var(--s4);
    display: flex;
    align-items: baseline;
    gap: var(--s3);
    max-width: min(44rem, 90vw);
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
  #offer-name {
    font-size: 0.875em;
  }
</style>
