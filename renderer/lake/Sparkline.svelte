<!-- Plain SVG: a lake can have hundreds of these. Its full height is the whole strip. -->
<script lang="ts">
  import type { Observed } from '../../core/model/observed.ts';
  import { app } from '../app.svelte.ts';

  const WIDTH = 96;
  const HEIGHT = 32;

  const { trend }: { trend: Observed[] } = $props();
  const points = $derived(
    trend.map(({ cover }, i) => [(i / (trend.length - 1)) * WIDTH, (1 - cover.x1) * HEIGHT]),
  );
  const [endX, endY] = $derived(points[points.length - 1]);
  const label = $derived(
    app.words.lake.trendOf(
      trend.map(({ cover, areaM2 }) => app.words.format.area(cover.x1 * areaM2)),
    ),
  );
</script>

<svg role="img" aria-label={label} width={WIDTH} height={HEIGHT}>
  <polygon points="{points[0][0]},{HEIGHT} {points.join(' ')} {WIDTH},{HEIGHT}" />
  <polyline points={points.join(' ')} />
  <circle cx={endX} cy={endY} r="2.5" />
</svg>

<style>
  svg {
    display: block;
    overflow: visible;
    fill: var(--growing);
  }
  polygon {
    opacity: 0.14;
  }
  polyline {
    fill: none;
    stroke: var(--growing);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
</style>
