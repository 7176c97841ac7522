<script lang="ts">
  import type { Snippet } from 'svelte';

  type Kind = 'info' | 'good' | 'warn' | 'bad';
  const { kind, children }: { kind: Kind; children: Snippet } = $props();

  /** Each kind has its own mark, so that colour is never the only signal. */
  const MARKS: Record<Kind, string> = { info: 'i', good: '✓', warn: '!', bad: '×' };
</script>

<div class="notice {kind}" role={kind === 'bad' ? 'alert' : undefined}>
  <span class="mark" aria-hidden="true">{MARKS[kind]}</span>
  <div>{@render children()}</div>
</div>

<style>
  .notice {
    --tone: var(--quiet);
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: var(--s2);
    padding: var(--s2) var(--s3);
    border-radius: var(--radius);
    background: var(--page);
    font-size: var(--text-s);
  }
  .good {
    --tone: var(--accent);
    background: var(--accent-wash);
  }
  .warn {
    --tone: var(--warn);
    background: var(--warn-wash);
  }
  .bad {
    --tone: var(--bad);
    background: var(--bad-wash);
  }
  .mark {
    width: 1.25rem;
    height: 1.25rem;
    border-radius: 50%;
    background: var(--tone);
    color: var(--card);
    font-weight: 700;
    line-height: 1.25rem;
    text-align: center;
  }
</style>
