<!-- The parts of a screen. They are links, so the back button and the shell's menu reach them too. -->
<script lang="ts">
  import { app } from '../app.svelte.ts';

  type ScreenName = keyof typeof app.words.common.screens;
  const {
    screen,
    tabs,
    current,
  }: { screen: ScreenName; tabs: Record<string, string>; current: string } = $props();
</script>

<nav aria-label={app.words.common.screens[screen]}>
  {#each Object.entries(tabs) as [name, label] (name)}
    <a href="#/{screen}/{name}" aria-current={name === current ? 'true' : undefined}>{label}</a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s1);
  }
  a {
    padding: 0.375rem var(--s4);
    border-radius: 2rem;
    color: var(--quiet);
    font-weight: 600;
    text-decoration: none;
  }
  a:hover {
    background: var(--accent-wash);
  }
  a[aria-current] {
    background: var(--ink);
    color: var(--card);
  }
</style>
