<!-- A form that submits only when its fields are valid, and otherwise goes to the first that is not. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { toast } from '../toast.svelte.ts';

  interface Props {
    onsubmit: () => unknown;
    children: Snippet;
    tight?: boolean;
    /** The screen's one job: Ctrl+Enter submits it wherever the cursor is, outside a dialog. */
    main?: boolean;
  }

  const { onsubmit, children, tight = false, main = false }: Props = $props();
  let form: HTMLFormElement;

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    // The last save's "Saved" must not stand over this one, should it fail.
    toast.clear();
    await tick();
    if (form.checkValidity()) return void onsubmit();
    const field = form.querySelector<HTMLElement>(':is(input, select, textarea):invalid');
    field?.closest('details')?.setAttribute('open', '');
    field?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, isComposing, repeat, target } = event;
    if (key !== 'Enter' || !(ctrlKey || metaKey) || isComposing) return;
    const within = target instanceof Element ? target.closest('form') : null;
    if (within ? within !== form : !main || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    if (!repeat && !form.querySelector('button.primary:disabled')) form.requestSubmit();
  }
</script>

<svelte:window {onkeydown} />

<form bind:this={form} class={['stack', { tight }]} novalidate onsubmit={submit}>
  {@render children()}
</form>
