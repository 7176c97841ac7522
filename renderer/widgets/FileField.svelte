<!-- A button of our own, since the browser's is worded in the system's language. -->
<script lang="ts">
  const {
    label,
    accept,
    onfile,
  }: { label: string; accept: string; onfile: (file: File) => unknown } = $props();
  let input: HTMLInputElement;

  async function onchange(): Promise<void> {
    const file = input.files?.[0];
    if (file) await onfile(file);
    // So that the same file, mended, can be chosen again.
    if (input) input.value = '';
  }
</script>

<div>
  <button type="button" onclick={() => input.click()}>{label}</button>
  <input bind:this={input} type="file" hidden {accept} {onchange} />
</div>
