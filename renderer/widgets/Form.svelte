<!-- A form that submits only when its fields are valid, and otherwise goes to the first that is not. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';

  const {
    onsubmit,
    children,
    tight = false,
  }: { onsubmit: () => unknown; children: Snippet; tight?: boolean } = $props();

  async function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    await tick();
    if (form.checkValidity()) return void onsubmit();
    const field = form.querySelector<HTMLElement>(':is(input, select, textarea):invalid');
    field?.closest('details')?.setAttribute('open', '');
    field?.focus();
  }
</script>

<form class={['stack', { tight }]} novalidate onsubmit={submit}>{@render children()}</form>
