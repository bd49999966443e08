<script lang="ts">
  import { onMount } from 'svelte';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Point } from '../../engine/model/box.ts';
  import type { CanvasState } from './canvas-state.svelte.ts';
  import CanvasLegend from './CanvasLegend.svelte';
  import { allWires } from './connections.ts';
  import { startGesture, type Gesture } from './gestures.ts';
  import { KEY_HELP, onCanvasKey } from './keyboard.ts';
  import { congestionImage, logicImage } from './paint/logic.ts';
  import { paintOverlay } from './paint/overlay.ts';
  import { coloursOf } from './paint/parts.ts';
  import { Pen } from './paint/pen.ts';
  import { opaqueContext, ScrollingLayer } from './paint/scrolling-layer.ts';
  import { stillPainter } from './paint/still-picture.ts';
  import { readTheme, watchTheme, type Theme } from './paint/theme.ts';
  import { dieEdgeAt, gripAt } from './plan-gestures.ts';
  import { resizeCursor } from './reshaping.ts';
  import { sceneBounds } from './scene.ts';
  import { toCanvas, toScene } from './viewport.ts';

  interface Props {
    canvas: CanvasState;
    /** Enter was pressed. */
    onenter: () => void;
  }

  const CLICK_PIXELS = 4;
  const ZOOM_REST_MILLISECONDS = 120;
  const WHEEL_PIXELS_PER_LINE = 32;

  const { canvas, onenter }: Props = $props();
  const helpId = $props.id();
  const layer = new ScrollingLayer();
  let surface: HTMLElement;
  let element: HTMLCanvasElement;
  let theme = $state.raw<Theme>();
  let press = $state.raw<{ gesture: Gesture; at: Point; moved: boolean }>();
  let spaceHeld = $state(false);
  let zooming = $state(false);
  let zoomRest: ReturnType<typeof setTimeout>;

  const ratio = $derived(devicePixelRatio.current ?? 1);
  const kind = $derived(canvas.props.kind);
  const isExcused = $derived(canvas.props.isExcused);
  const colours = $derived(canvas.map === 'congestion' ? new Map() : coloursOf(canvas.job, canvas.colouring));
  const style = $derived({ job: canvas.job, kind, labels: canvas.labels, colours });
  const { job, estimate, layers } = $derived(canvas);
  const { die } = $derived(canvas);
  const logic = $derived(
    estimate && canvas.map === 'logic' && die ? logicImage(job, estimate, die) : undefined,
  );
  const congestion = $derived(
    estimate && canvas.map === 'congestion' ? congestionImage(estimate) : undefined,
  );
  const opacity = $derived(canvas.props.logic?.isStale ? 0.5 : 1);
  const wires = $derived(
    layers.wires === 'all' ? allWires(canvas.scene, canvas.drag?.names ?? new Set()) : [],
  );
  const painter = $derived.by(() => {
    const { scene, selected, faults, drag } = canvas;
    const maps = { logic, congestion, opacity };
    return (
      theme &&
      stillPainter({
        scene,
        style,
        theme,
        ratio,
        selected,
        faults,
        isExcused,
        lifted: drag?.lifted,
        wires,
        maps,
      })
    );
  });
  const cursor = $derived.by(() => {
    if (canvas.marquee || canvas.sketch) return 'crosshair';
    if (press?.moved && canvas.tool !== 'measure') return 'grabbing';
    if (spaceHeld || canvas.tool === 'pan') return 'grab';
    const { tool, pointer } = canvas;
    const edge = pointer && tool === 'die' ? dieEdgeAt(canvas, pointer) : undefined;
    const sides = edge ? [edge.side] : pointer && tool === 'select' ? gripAt(canvas, pointer) : [];
    if (sides.length > 0) return resizeCursor(sides);
    if (tool !== 'select') return 'crosshair';
    return canvas.editable && canvas.hovered && !canvas.hovered.placed.part.fixed ? 'move' : 'default';
  });

  export function focus(): void {
    surface.focus();
  }

  /** Beside the selection, or else in the middle. */
  function openMenu(): void {
    const { left, top } = surface.getBoundingClientRect();
    const { selected, size, view } = canvas;
    const box = sceneBounds(selected);
    const [x, y] =
      selected.length > 0 ? toCanvas(view, [box.right, box.top]) : [size.width / 2, size.height / 2];
    canvas.menuAt = [
      left + Math.max(0, Math.min(x, size.width)),
      top + Math.max(0, Math.min(y, size.height)),
    ];
  }

  function isMenuKey({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    const isPlain = !ctrlKey && !metaKey && !altKey;
    return isPlain && (key === 'ContextMenu' || key.toLowerCase() === 'a' || (key === 'F10' && shiftKey));
  }

  onMount(() => {
    theme = readTheme(surface);
    const stopWatching = watchTheme(() => (theme = readTheme(surface)));
    const resizes = new ResizeObserver(
      () => (canvas.size = { width: surface.clientWidth, height: surface.clientHeight }),
    );
    resizes.observe(surface);
    return () => {
      stopWatching();
      resizes.disconnect();
      clearTimeout(zoomRest);
    };
  });

  // Browsers deliver pointer and wheel events once a frame, so painting on each change paints no more than that.
  $effect(() => {
    const [width, height] = [Math.round(canvas.size.width * ratio), Math.round(canvas.size.height * ratio)];
    if (!painter || !theme || width === 0 || height === 0) return;
    if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
    const context = opaqueContext(element);
    const { scale, x, y } = canvas.view;
    const view = { scale: scale * ratio, x: Math.round(x * ratio), y: Math.round(y * ratio) };
    if (zooming) {
      context.fillStyle = theme.backdrop;
      context.fillRect(0, 0, width, height);
    }
    layer.drawOn(context, painter, view, zooming);
    paintOverlay(new Pen(context, theme, ratio, view), canvas, style);
  });

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = surface.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function onpointerdown(event: PointerEvent): void {
    if (press) return;
    // A field commits its text on leaving, which must come before the press changes the selection.
    if (document.activeElement instanceof HTMLInputElement) surface.focus();
    surface.setPointerCapture(event.pointerId);
    const at = pointOf(event);
    press = { gesture: startGesture(canvas, at, event, spaceHeld), at, moved: false };
  }

  function onpointermove(event: PointerEvent): void {
    const at = pointOf(event);
    if (press && !press.moved && Math.hypot(at[0] - press.at[0], at[1] - press.at[1]) >= CLICK_PIXELS)
      press = { ...press, moved: true };
    if (press?.moved) press.gesture.move(at, event);
    canvas.pointer = toScene(canvas.view, at);
  }

  function onpointerup(): void {
    press?.gesture.end(press.moved);
    press = undefined;
  }

  function onpointercancel(): void {
    canvas.endDrag();
    canvas.marquee = undefined;
    press = undefined;
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_PIXELS_PER_LINE;
    const [right, down] = [event.deltaX * unit, event.deltaY * unit];
    if (Math.abs(right) > Math.abs(down)) return canvas.pan(-right, 0);
    // A pinch arrives as small wheel steps with Ctrl held.
    const strength = event.ctrlKey && Math.abs(down) < 50 ? 0.01 : 0.002;
    canvas.zoomBy(Math.exp(-down * strength), pointOf(event));
    zooming = true;
    clearTimeout(zoomRest);
    zoomRest = setTimeout(() => (zooming = false), ZOOM_REST_MILLISECONDS);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === ' ') spaceHeld = true;
    else if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) onenter();
    else if (isMenuKey(event) && !press) openMenu();
    else if (!onCanvasKey(canvas, event)) return;
    event.preventDefault();
    event.stopPropagation();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  bind:this={surface}
  role="application"
  aria-roledescription="drawing"
  aria-label={canvas.props.label ?? 'Layout'}
  aria-describedby={helpId}
  tabindex="0"
  style:cursor
  {onpointerdown}
  {onpointermove}
  {onpointerup}
  {onpointercancel}
  onpointerleave={() => (canvas.pointer = undefined)}
  oncontextmenu={(event) => event.preventDefault()}
  ondblclick={() => ['select', 'pan'].includes(canvas.tool) && canvas.toggleSheetZoom()}
  {onwheel}
  {onkeydown}
  onkeyup={({ key }) => (spaceHeld &&= key !== ' ')}
  onblur={() => (spaceHeld = false)}
>
  <canvas bind:this={element} aria-hidden="true"></canvas>
  <CanvasLegend {canvas} />
  <span id={helpId} hidden>{KEY_HELP}</span>
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-height: 0;
    outline: none;
    touch-action: none;
    user-select: none;
  }

  canvas,
  div:focus-visible::after {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }

  div:focus-visible::after {
    border: 2px solid var(--accent);
    content: '';
  }
</style>
