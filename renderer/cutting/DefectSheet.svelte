<!-- A sheet with its trim and defects. Dragging over it marks another. -->
<script lang="ts">
  import type { Point } from '../../engine/model/box.ts';
  import type { Trim } from '../../engine/model/cutting/stock.ts';
  import type { Unit } from '../../engine/model/length.ts';
  import type { Size } from '../../engine/model/orientation.ts';
  import { defectBetween, type Defect } from './defects.ts';

  interface Props {
    size: Size;
    unit: Unit;
    trim: Trim;
    defects: readonly Defect[];
    onadd: (defect: Defect) => void;
  }

  const { size, unit, trim, defects, onadd }: Props = $props();
  const [MAX_WIDTH, MAX_HEIGHT, MIN_DRAG] = [480, 300, 3];
  const { width, height } = $derived(size);
  const scale = $derived(Math.min(MAX_WIDTH / width, MAX_HEIGHT / height));
  const [left, bottom, right, top] = $derived(trim);
  let drag: { from: Point; to: Point } | undefined = $state.raw();
  const drawn = $derived(drag && defectBetween(drag.from, drag.to, size, unit));

  type SheetEvent = PointerEvent & { currentTarget: SVGSVGElement };

  function pointOf({ clientX, clientY, currentTarget }: SheetEvent): Point {
    const box = currentTarget.getBoundingClientRect();
    return [((clientX - box.left) / box.width) * width, ((box.bottom - clientY) / box.height) * height];
  }

  function grab(event: SheetEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { from: pointOf(event), to: pointOf(event) };
  }

  function release(): void {
    const isDragged =
      drag && Math.hypot(drag.to[0] - drag.from[0], drag.to[1] - drag.from[1]) * scale >= MIN_DRAG;
    if (isDragged && drawn) onadd(drawn);
    drag = undefined;
  }
</script>

{#snippet box([x, y, across, up]: Defect, look: string)}
  <rect
    class={look}
    x={x * scale}
    y={(height - y - up) * scale}
    width={Math.max(0, across * scale)}
    height={Math.max(0, up * scale)}
  />
{/snippet}

<svg
  role="img"
  aria-label="The sheet; drag to mark a defect"
  width={width * scale}
  height={height * scale}
  onpointerdown={grab}
  onpointermove={(event) => (drag &&= { ...drag, to: pointOf(event) })}
  onpointerup={release}
  onpointercancel={() => (drag = undefined)}
>
  {@render box([0, 0, width, height], 'trim')}
  {@render box([left, bottom, width - left - right, height - bottom - top], 'usable')}
  {#each defects as defect, index (index)}
    {@render box(defect, 'defect')}
    <text x={(defect[0] + defect[2] / 2) * scale} y={(height - defect[1] - defect[3] / 2) * scale}>
      {index + 1}
    </text>
  {/each}
  {#if drawn}{@render box(drawn, 'defect')}{/if}
</svg>

<style>
  svg {
    outline: 1px solid var(--border-strong);
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  .trim {
    fill: var(--border-strong);
  }
  .usable {
    fill: var(--warning-soft);
  }
  .defect {
    fill: var(--danger-soft);
    stroke: var(--danger);
  }
  text {
    dominant-baseline: central;
    fill: var(--danger);
    font-size: 11px;
    font-weight: 600;
    text-anchor: middle;
  }
</style>
