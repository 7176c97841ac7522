<script lang="ts">
  interface Props {
    label: string;
    /** The value in words. */
    text: string;
    isChanged: boolean;
    range: { min: number; max: number; step: number };
    position: number;
    onslide: (position: number) => void;
  }

  const { label, text, isChanged, range, position, onslide }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id}>{label}</label>
  <span class={{ badge: isChanged }}>{text}</span>
  <input
    {id}
    type="range"
    {...range}
    value={position}
    aria-valuetext={text}
    oninput={(event) => onslide(event.currentTarget.valueAsNumber)}
  />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr auto;
    font-size: var(--text-s);
  }
  input {
    grid-column: 1 / -1;
  }
</style>
