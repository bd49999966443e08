<script lang="ts">
  import { boundsOf } from '../../engine/model/box.ts';
  import { boxesOf, pathOf } from './drawing.ts';
  import type { ShapeThumbnailProps } from './props.ts';

  const { geometry, size = 24, label }: ShapeThumbnailProps = $props();

  const path = $derived.by(() => {
    const boxes = boxesOf(geometry);
    const { right, top } = boundsOf(boxes);
    const scale = (size - 1) / Math.max(right, top);
    // Lines fall on the middle of a pixel, where they are sharp.
    const centre = (length: number, whole: number): number =>
      Math.round(length * scale) + Math.floor((size - whole * scale) / 2) + 0.5;
    return pathOf(boxes, ([x, y]) => [centre(x, right), centre(top - y, top)]);
  });
</script>

<svg width={size} height={size} role="img" aria-label={label} aria-hidden={!label}>
  <path class:soft={geometry.area} d={path} />
</svg>

<style>
  svg {
    flex: none;
    overflow: visible;
  }

  path {
    fill: color-mix(in srgb, var(--accent) 22%, transparent);
    fill-rule: evenodd;
    stroke: var(--accent);
  }

  .soft {
    stroke-dasharray: 2 2;
  }
</style>
