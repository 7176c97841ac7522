<!-- `label` names the chart for a screen reader; whoever shows a chart also offers its table. -->
<script lang="ts">
  import type { EChartsType } from 'echarts/core';
  import { MediaQuery } from 'svelte/reactivity';
  import type { ChartOption, Look } from '../../core/present/charts/frame.ts';
  import { DARK, LIGHT } from '../../core/present/charts/palette.ts';
  import { app } from '../app.svelte.ts';

  const {
    label,
    option,
    height = 19,
  }: { label: string; option: (look: Look) => ChartOption; height?: number } = $props();
  const isDark = new MediaQuery('prefers-color-scheme: dark');
  let element: HTMLElement;
  let width = $state(0);
  let chart = $state.raw<EChartsType>();

  // ECharts loads on first use, so that the advice's sentence does not wait for it.
  $effect(() => {
    let isMounted = true;
    void import('../../core/present/charts/engine.ts').then(({ initChart }) => {
      if (isMounted) chart = initChart(element, null, { renderer: 'svg' });
    });
    return () => {
      isMounted = false;
      chart?.dispose();
    };
  });
  // Drawn after the next paint, so that the words beside a chart never wait for it.
  $effect(() => {
    const drawing = chart;
    const next = option({ words: app.words, palette: isDark.current ? DARK : LIGHT });
    let timer = 0;
    const frame = requestAnimationFrame(() => {
      timer = window.setTimeout(() => drawing?.setOption(next, true));
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  });
  $effect(() => {
    if (width > 0) chart?.resize();
  });
</script>

<div
  bind:this={element}
  bind:clientWidth={width}
  role="img"
  aria-label={label}
  style:height="{height}rem"
></div>

<style>
  div {
    contain: inline-size;
  }
</style>
