import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import { WORK_PER_TASK, WORK_PER_VISIT } from './parameters.ts';

/**
 * One anneal, as it crosses threads between tasks. It cools while overlap grows dearer (`cool`), goes on until no
 * overlap is left (`settle`), and then improves without ever making one (`polish`).
 */
export interface Run {
  readonly stage: 'cool' | 'settle' | 'polish' | 'done' | 'failed';
  /** The item of each block. */
  readonly items: readonly number[];
  /** For `area` and `strip` it is a guess, which grows if the blocks will not settle. */
  readonly die: Size;
  /** By block. A run without them starts from an analytic placement. */
  readonly placed?: readonly PlacedItem[];
  readonly weights?: Float64Array;
  /** How far it has cooled, from 0 to 1. */
  readonly phase: number;
  /** What settling has multiplied the price of overlap by. */
  readonly pressure: number;
  /** The sweeps that it may still make under the most pressure before it fails. */
  readonly patience: number;
  /** Made in this stage. A sweep visits each block once. */
  readonly sweeps: number;
}

/** One task's worth of a run. */
export interface AnnealTask {
  readonly run: Run;
  /** The sweeps that cooling would take from 0 to 1 at this task's pace. It sets the pace of the other stages too. */
  readonly length: number;
}

export function sweepsPerTask({ wires }: Problem, blocks: number): number {
  const pinVisits = wires.reduce((sum, { pins }) => sum + pins.length * Math.min(pins.length, blocks), 0);
  return Math.ceil(WORK_PER_TASK / (blocks * (WORK_PER_VISIT + blocks / 32) + pinVisits));
}
