<script lang="ts">
  import { GROWTH_NAMES, RANGES, type Growth } from '../../core/model/parameters.ts';
  import { app } from '../app.svelte.ts';
  import NumberField from '../widgets/NumberField.svelte';

  export type TypedGrowth = Record<keyof Growth, number | null>;

  let { growth = $bindable(), required = false }: { growth: TypedGrowth; required?: boolean } =
    $props();
</script>

<div class="columns" style:--column="13rem">
  {#each GROWTH_NAMES as name (name)}
    {@const [min, max] = RANGES[name]}
    <NumberField
      label={app.words.growth.names[name]}
      bind:value={growth[name]}
      rules={{ min, max }}
      {required}
    />
  {/each}
</div>
