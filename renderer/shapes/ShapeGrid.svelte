<script lang="ts">
  import { boundsOf, boxAt, boxContains, type Box, type Point } from '../../engine/model/box.ts';
  import type { Unit } from '../../engine/model/length.ts';
  import { ARROWS, roundTo } from '../canvas/steps.ts';
  import { widened } from '../canvas/scene.ts';
  import { sceneBox, toCanvas, toScene, type View } from '../canvas/viewport.ts';
  import { sizeText, ticksText } from '../canvas/words.ts';
  import { edgeLabels } from './edge-labels.ts';
  import { pathOf } from './drawing.ts';

  interface Props {
    boxes: readonly Box[];
    /** The side of a cell, in ticks. */
    step: number;
    unit: Unit;
    erasing: boolean;
    /** A rectangle of cells was swept out. */
    onsweep: (box: Box, erase: boolean) => void;
  }

  const [WIDTH, HEIGHT] = [500, 360];
  const MIN_CELL_PIXELS = 4;
  const EDGE_PIXELS = 16;

  const { boxes, step, unit, erasing, onsweep }: Props = $props();
  const helpId = $props.id();
  /** Cells are named by their lower-left corners. */
  let cursor = $state.raw<Point>([0, 0]);
  let anchor = $state.raw<Point>();
  let eraseOnce = $state(false);

  // The view leaves room around the shape to draw further, and holds still until the shape nears its edge.
  let held: { view: View; step: number } | undefined;
  const view = $derived.by((): View => {
    const bounds = boxes.length > 0 ? boundsOf(boxes) : boxAt(0, 0, 12 * step, 8 * step);
    const inner = { width: WIDTH - 2 * EDGE_PIXELS, height: HEIGHT - 2 * EDGE_PIXELS };
    if (held?.step === step && boxContains(sceneBox(held.view, EDGE_PIXELS, EDGE_PIXELS, inner), bounds))
      return held.view;
    const { left, bottom, right, top } = widened(
      bounds,
      Math.max(bounds.right - bounds.left, bounds.top - bounds.bottom) / 7,
    );
    const scale = Math.min(WIDTH / (right - left), HEIGHT / (top - bottom));
    held = {
      step,
      view: { scale, x: (WIDTH - (left + right) * scale) / 2, y: (HEIGHT + (bottom + top) * scale) / 2 },
    };
    return held.view;
  });
  const gridPath = $derived.by(() => {
    const pitch = step * view.scale;
    if (pitch < MIN_CELL_PIXELS) return '';
    const lines = (origin: number, length: number): number[] =>
      Array.from(
        { length: length / pitch + 2 },
        (_, line) => Math.round((origin % pitch) + line * pitch) + 0.5,
      );
    return [
      ...lines(view.x, WIDTH).map((x) => `M${x} 0V${HEIGHT}`),
      ...lines(view.y, HEIGHT).map((y) => `M0 ${y}H${WIDTH}`),
    ].join('');
  });
  const swept = $derived(
    boundsOf([cursor, anchor ?? cursor].map(([x, y]) => boxAt(...cellAt([x, y]), step, step))),
  );

  function cellAt([x, y]: Point): Point {
    return [roundTo(x, step, Math.floor), roundTo(y, step, Math.floor)];
  }

  function place(point: Point): Point {
    const [x, y] = toCanvas(view, point);
    return [Math.round(x) + 0.5, Math.round(y) + 0.5];
  }

  function moveCursor([x, y]: Point): void {
    cursor = cellAt(toScene(view, [Math.max(0, Math.min(WIDTH, x)), Math.max(0, Math.min(HEIGHT, y))]));
  }

  function onpointermove({ offsetX, offsetY }: PointerEvent): void {
    moveCursor([offsetX - 1, offsetY - 1]);
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    onpointermove(event);
    anchor = cursor;
    eraseOnce = event.button === 2 || event.altKey;
  }

  function finish(erase: boolean): void {
    onsweep(swept, erase);
    anchor = undefined;
    eraseOnce = false;
  }

  function onkeydown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow) {
      anchor = event.shiftKey ? (anchor ?? cursor) : undefined;
      moveCursor(toCanvas(view, [cursor[0] + (arrow[0] + 0.5) * step, cursor[1] + (arrow[1] + 0.5) * step]));
    } else if (event.key === ' ') finish(erasing);
    else if (event.key === 'Delete' || event.key === 'Backspace') finish(true);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class="page"
  role="application"
  aria-label="Drawing grid"
  aria-describedby={helpId}
  tabindex="0"
  {onpointerdown}
  {onpointermove}
  onpointerup={() => anchor && finish(erasing || eraseOnce)}
  onpointercancel={() => (anchor = undefined)}
  oncontextmenu={(event) => event.preventDefault()}
  {onkeydown}
>
  <svg width={WIDTH} height={HEIGHT} aria-hidden="true">
    <path class="grid" d={gridPath} />
    <path class="shape" d={pathOf(boxes, place)} />
    {#each edgeLabels(boxes, view) as { x, y, upright, ticks }, index (index)}
      <text transform="translate({x} {y}) rotate({upright ? -90 : 0})">{ticksText(ticks, unit)}</text>
    {/each}
    <path class="swept" class:erasing={erasing || eraseOnce} d={pathOf([swept], place)} />
  </svg>
</div>
<p class="muted">
  <span id={helpId}>Drag, or use the arrows with Shift and then Space. Right-drag or Delete erases.</span>
  <output>{anchor ? sizeText(swept, unit) : cursor.map((ticks) => ticksText(ticks, unit)).join(', ')}</output>
</p>

<style>
  .page {
    width: max-content;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }

  svg {
    display: block;
    pointer-events: none;
  }

  .grid {
    stroke: var(--border);
  }

  .shape {
    fill: color-mix(in srgb, var(--accent) 24%, transparent);
    fill-rule: evenodd;
    stroke: var(--accent);
    stroke-width: 1.5;
  }

  text {
    font-size: 11px;
    dominant-baseline: central;
    fill: var(--text);
    paint-order: stroke;
    stroke: var(--surface);
    stroke-width: 4;
    text-anchor: middle;
  }

  .swept {
    visibility: hidden;
    fill: currentcolor;
    fill-opacity: 0.25;
    stroke: currentcolor;
    color: var(--accent);
  }

  .swept.erasing {
    color: var(--danger);
    stroke-dasharray: 4 3;
  }

  .page:is(:hover, :focus-visible) .swept {
    visibility: visible;
  }

  p {
    display: flex;
    justify-content: space-between;
    gap: 8px;
    width: 502px;
    font-size: 11px;
    white-space: nowrap;
  }

  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
