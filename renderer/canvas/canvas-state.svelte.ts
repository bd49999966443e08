/* eslint-disable svelte/prefer-svelte-reactivity -- sets and maps here are replaced whole, never changed */
import type { Fault } from '../../engine/check/fault.ts';
import { wirelengthOf } from '../../engine/check/wirelength.ts';
import type { Box, Point } from '../../engine/model/box.ts';
import { ruleIssues } from '../../engine/model/job-rules.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Size } from '../../engine/model/orientation.ts';
import { dieOf } from '../chip/die.ts';
import { featureBox, type Feature } from '../chip/features.ts';
import { pullsOn } from '../chip/pulls.ts';
import { issueText } from '../text/issue-text.ts';
import { WORDS } from '../text/words.ts';
import { Connections, type Line } from './connections.ts';
import type { Drag, Landing } from './drag.ts';
import type { ColourBy } from '../../engine/model/drawing/palette.ts';
import type { LayoutCanvasProps, LayoutEdit } from './props.ts';
import { refOf, Scene, sceneBounds, widened, type Frame, type Shown } from './scene.ts';
import { NO_SELECTION, selectedCopies, selectionOfCopies } from './selection.ts';
import { fitView, panView, revealBox, zoomView, type View } from './viewport.ts';

export type Tool = 'select' | 'pan' | 'measure' | DrawingTool;
export type DrawingTool = 'die' | 'blockage' | 'fence' | 'guide' | 'pad' | 'net';
export type Colouring = ColourBy | 'module';
export const WIRE_MODES = ['selection', 'all', 'none'] as const;

export interface Layers {
  logic: boolean;
  congestion: boolean;
  wires: (typeof WIRE_MODES)[number];
}

/** What a gesture would make if it ended now. A box without size is a pad. */
export interface Sketch {
  readonly box?: Box;
  /** The box is to be taken away. */
  readonly cuts?: boolean;
  readonly text?: string;
  readonly line?: Line;
}

const NO_FAULTS: readonly Fault[] = [];

/** What the canvas shows, and how. The layout itself belongs to the caller. */
export class CanvasState {
  readonly #props: () => LayoutCanvasProps;
  size = $state.raw<Size>({ width: 0, height: 0 });
  tool = $state<Tool>('select');
  chosenColouring = $state<Colouring>();
  layers = $state<Layers>({ logic: true, congestion: false, wires: 'selection' });
  labels = $state(true);
  snapping = $state(true);
  /** Why the last command did nothing. */
  notice = $state('');
  /** In the scene, while the pointer is over the canvas. */
  pointer = $state.raw<Point>();
  marquee = $state.raw<Box>();
  measurement = $state.raw<Line>();
  sketch = $state.raw<Sketch>();
  /** Where the context menu is open, in the window's pixels. */
  menuAt = $state.raw<Point>();
  dialog = $state<'array' | 'pads'>();
  #picked = $state.raw<Feature>();
  drag = $state.raw<Drag>();
  landing = $state.raw<Landing>();
  /** The verifier runs a moment after a layout arrives, so its findings name the scene they are about. */
  verdict = $state.raw<{ scene: Scene; faults: readonly Fault[] }>();
  /** The user's view, or a box to fit at any size of canvas. Without one, the view fits the layout. */
  #chosenView = $state.raw<View | Box>();
  /** Keeps a fitted view still while hand edits resize the sheet. */
  #heldBounds = $state.raw<Box>();

  constructor(props: () => LayoutCanvasProps) {
    this.#props = props;
  }

  get props(): LayoutCanvasProps {
    return this.#props();
  }

  readonly job = $derived.by(() => this.props.job);
  readonly layout = $derived.by(() => this.props.layout);
  readonly scene = $derived(new Scene(this.job, this.layout));
  readonly editable = $derived.by(() => Boolean(this.layout && this.props.onedit && !this.props.readonly));
  /** A chip's die, blockages, regions and pads can be drawn, also before there is a layout. */
  readonly plannable = $derived.by(
    () => this.props.kind === 'chip' && Boolean(this.props.onedit) && !this.props.readonly,
  );
  readonly die = $derived(dieOf(this.job, this.layout));
  readonly estimate = $derived.by(() => (this.props.logic ? this.props.logic.estimate : this.layout?.logic));
  /** One at a time: the heat of the congestion map cannot be read over the modules' colours. */
  readonly map = $derived.by(() => {
    const { logic, congestion } = this.layers;
    return this.estimate && (congestion ? 'congestion' : logic ? 'logic' : undefined);
  });
  readonly hasModules = $derived(this.job.parts.some(({ module }) => module));
  readonly colouring: Colouring = $derived(this.chosenColouring ?? (this.hasModules ? 'module' : 'part'));
  readonly fitted = $derived(fitView(this.scene.bounds, this.size));
  readonly view = $derived.by(() => {
    const chosen = this.#chosenView ?? this.#heldBounds ?? this.scene.bounds;
    return 'scale' in chosen ? chosen : fitView(chosen, this.size);
  });
  readonly selection = $derived.by(() => this.props.selection ?? NO_SELECTION);
  readonly selected = $derived(this.scene.show(selectedCopies(this.scene.layout, this.selection)));
  /** The picked blockage, region or pad. Selecting a part lets go of it. */
  readonly feature: Feature | undefined = $derived(
    this.#picked && this.selection.parts.length === 0 && featureBox(this.job, this.#picked)
      ? this.#picked
      : undefined,
  );
  readonly featureBox = $derived(this.feature && featureBox(this.job, this.feature));
  readonly faults = $derived(this.verdict?.scene === this.scene ? this.verdict.faults : NO_FAULTS);
  readonly hovered = $derived(this.pointer && !this.drag ? this.scene.partAt(this.pointer) : undefined);
  /** The sheet that the rulers measure from. */
  readonly activeFrame: Frame | undefined = $derived(
    (this.pointer && this.scene.frameAt(this.pointer)) ??
      this.selected.at(0)?.frame ??
      this.scene.frames.at(0),
  );
  readonly connections = $derived(
    new Connections(this.scene, this.drag?.names ?? new Set(this.selection.parts)),
  );
  readonly pulls = $derived(pullsOn(this.estimate, this.selection.parts));
  readonly movedPlacements = $derived(this.landing?.moves.map(({ to }) => to));
  readonly connectionLines = $derived(
    this.layers.wires === 'selection' || (this.layers.wires === 'all' && this.drag)
      ? this.connections.lines(this.movedPlacements)
      : [],
  );
  readonly wirelength = $derived(
    this.job.nets?.length && this.layout ? wirelengthOf(this.job, this.layout, this.scene.shapes) : undefined,
  );

  select(shown: readonly Shown[]): void {
    this.notice = '';
    this.#picked = undefined;
    this.props.onselect?.(selectionOfCopies(this.scene.layout, shown.map(refOf)));
  }

  pick(feature: Feature | undefined): void {
    this.select([]);
    this.#picked = feature;
  }

  /** Refuses, with the rule's own words, an edit that would set constraints against each other. */
  reportIfSound(edit: LayoutEdit): boolean {
    const textsOf = (job: Job): string[] =>
      [...ruleIssues(job)].map((issue) => issueText(issue, job, WORDS[this.props.kind]));
    const known = new Set(textsOf(this.job));
    const fresh = textsOf(edit.job).find((text) => !known.has(text));
    if (fresh) this.notice = `${fresh}.`;
    else this.report(edit);
    return !fresh;
  }

  report(edit: LayoutEdit): void {
    this.notice = '';
    this.#heldBounds ??= this.scene.bounds;
    this.props.onedit?.(edit);
  }

  releaseView(): void {
    this.#heldBounds = undefined;
  }

  fit(): void {
    this.#chosenView = undefined;
    this.releaseView();
  }

  pan(right: number, down: number): void {
    this.#chosenView = panView(this.view, right, down);
  }

  zoomBy(factor: number, pivot: Point = [this.size.width / 2, this.size.height / 2]): void {
    this.#chosenView = zoomView(this.view, factor, pivot, this.fitted);
  }

  zoomTo(box: Box): void {
    this.#chosenView = box;
  }

  /** Fills the canvas with the sheet under the pointer, or goes back to the whole layout. */
  toggleSheetZoom(): void {
    const frame = this.pointer && this.scene.frameAt(this.pointer);
    if (frame && this.scene.frames.length > 1 && this.#chosenView !== frame.extent) this.zoomTo(frame.extent);
    else this.fit();
  }

  zoomToSelection(): void {
    if (this.selected.length === 0) return this.fit();
    const box = sceneBounds(this.selected);
    this.zoomTo(widened(box, Math.max(box.right - box.left, box.top - box.bottom) / 4));
  }

  revealSelection(): void {
    if (this.selected.length === 0 || this.size.width === 0) return;
    const view = revealBox(this.view, sceneBounds(this.selected), this.size);
    if (view !== this.view) this.#chosenView = view;
  }

  useTool(tool: Tool): void {
    this.tool = tool;
    this.notice = '';
    this.measurement = undefined;
  }

  endDrag(): void {
    this.drag = undefined;
    this.landing = undefined;
    this.sketch = undefined;
  }
}
