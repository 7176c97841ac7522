<script lang="ts">
  import { app } from './app.svelte.ts';

  const { screen, onskip }: { screen: string | null; onskip: () => void } = $props();
  const { common, start } = $derived(app.words);
</script>

<header>
  <button class="skip" onclick={onskip}>{common.skipToContent}</button>
  <span class="brand"><img src="./icon.svg" alt="" width="28" height="28" />{common.program}</span>
  {#if screen}
    <nav aria-label={common.mainNavigation}>
      {#each Object.entries(common.screens) as [name, label] (name)}
        <a href="#/{name}" aria-current={name === screen ? 'page' : undefined}>{label}</a>
      {/each}
    </nav>
    <span class="lake">
      <strong title={app.lake.path}>{app.lake.name}</strong>
      {#if app.lake.isSample}<span class="badge warn nowrap">{common.sample}</span>{/if}
      {#if app.lake.isPractice}<span class="badge warn nowrap">{start.madeUp}</span>{/if}
      <a class="nowrap" href="#/start">{common.switchLake}</a>
    </span>
  {/if}
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: var(--s5);
    min-height: 3.25rem;
    padding-inline: max(var(--s5), calc(50% - 39.5rem));
    background: var(--card);
    border-bottom: 1px solid var(--rule);
  }
  /* It stays in view, except in a window so small that it would hide too much of the page. */
  @media (width >= 60rem) and (height >= 30rem) {
    header {
      position: sticky;
      top: 0;
      z-index: 3;
    }
    :global(html) {
      --header-height: 3.25rem;
      scroll-padding-top: 7.5rem;
    }
  }
  .skip {
    position: absolute;
    top: var(--s1);
  }
  .skip:not(:focus) {
    clip-path: inset(50%);
  }
  .brand,
  .lake {
    display: flex;
    align-items: center;
    gap: var(--s2);
    padding-block: var(--s2);
  }
  .brand {
    font-weight: 700;
    font-size: var(--text-l);
  }
  nav {
    display: flex;
    flex-wrap: wrap;
  }
  nav a {
    padding: 0.85rem var(--s3) 0.7rem;
    border-bottom: 3px solid transparent;
    color: var(--quiet);
    font-weight: 600;
    text-decoration: none;
    outline-offset: -3px;
  }
  nav a:hover,
  nav a[aria-current] {
    color: var(--accent);
  }
  nav a[aria-current] {
    border-color: var(--accent);
  }
  .lake {
    margin-left: auto;
    font-size: var(--text-s);
  }
  .lake strong {
    max-width: 12rem;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  @media (width < 60rem) {
    nav {
      order: 1;
      width: 100%;
    }
    nav a {
      padding-block: var(--s1);
    }
  }
</style>
