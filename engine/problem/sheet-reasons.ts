import { boardLabel } from '../model/cutting/groups.ts';
import { isSheet, stockOf, stockSize, trimOf, type SheetStock } from '../model/cutting/stock.ts';
import { orientationsOf, type Job, type Part, type Stock } from '../model/job.ts';
import { formatLength, formatLengthWithUnit, formatSize } from '../model/length-text.ts';
import { fromTicks, toTicks } from '../model/length.ts';
import { orientSize, type Size } from '../model/orientation.ts';
import { shapeOf } from '../model/shape.ts';
import { suits } from './bins.ts';

const MAX_NAMED = 3;

function listOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const rest = distinct.length > MAX_NAMED ? ` and ${distinct.length - MAX_NAMED} more` : '';
  return distinct.slice(0, MAX_NAMED).join(', ') + rest;
}

function boardReason(job: Job, part: Part): string {
  const { unit } = job;
  const stock = stockOf(job).filter((one) => suits({ length: part.length }, one));
  if (stock.length === 0) return `there are no ${part.length ? 'bars' : 'sheets'} in stock`;
  const ofMaterial = stock.filter((one) => suits({ ...part, thickness: undefined }, one));
  if (ofMaterial.length === 0) {
    return `no ${part.length ? 'bar' : 'stock'} is of the material "${part.material}"; there is ${listOf(stock.map(({ material }) => `"${material}"`))}`;
  }
  const thicknesses = listOf(ofMaterial.map(({ thickness = 0 }) => formatLengthWithUnit(thickness, unit)));
  const what = part.material ? `"${part.material}"` : 'stock';
  return `no ${what} has a thickness of ${formatLengthWithUnit(part.thickness ?? 0, unit)}; there is ${thicknesses}`;
}

function shortageReason({ unit }: Job, fitting: readonly Stock[], part: Part): string {
  const what = part.material || part.thickness ? ` for ${boardLabel(part, unit)}` : '';
  const counts = fitting.map(({ name, quantity }) => `"${name}" (${quantity ?? 'any number'} in stock)`);
  return `the stock${what} ran out: it can be cut from ${listOf(counts)}`;
}

/** In ticks. */
function roomIn(job: Job, stock: Stock, isTrimmed: boolean): Size {
  const [left, bottom, right, top] = trimOf(job, stock).map((side) => (isTrimmed ? toTicks(side) : 0));
  const { width, height } = stockSize(stock);
  return {
    width: Math.max(0, toTicks(width) - left - right),
    height: Math.max(0, toTicks(height) - bottom - top),
  };
}

function trimReason(job: Job, stock: Stock, size: Size): string {
  const text = (ticks: number): string => formatLengthWithUnit(fromTicks(ticks), job.unit);
  const room = roomIn(job, stock, true);
  const side = size.width > room.width ? 'width' : 'height';
  const trim = stock.trim ? 'its trim' : `a ${text(toTicks(job.margin))} trim`;
  return `${text(size[side])} is longer than the ${text(room[side])} left of "${stock.name}" after ${trim}`;
}

/** Why a part is left out of a plan. `isMisfit` says that it fits no stock at hand even alone. */
export function sheetReason(job: Job, part: Part, isMisfit: boolean): string {
  const suitable = stockOf(job).filter((one) => suits(part, one));
  if (suitable.length === 0) return boardReason(job, part);

  const text = (ticks: number): string => formatLengthWithUnit(fromTicks(ticks), job.unit);
  const sizeText = ({ width, height }: Size): string =>
    part.length ? text(width) : `${formatLength(fromTicks(width), job.unit)} × ${text(height)}`;
  const holds = (room: Size, size: Size): boolean => size.width <= room.width && size.height <= room.height;
  const holding = (sizes: readonly Size[], isTrimmed: boolean): Stock[] =>
    suitable.filter((one) => sizes.some((size) => holds(roomIn(job, one, isTrimmed), size)));
  const shape = shapeOf(part);
  const allowed = part.length
    ? [shape]
    : orientationsOf(part).map((orientation) => orientSize(shape, orientation));

  const fitting = holding(allowed, true);
  const atHand = fitting.filter(({ quantity }) => quantity !== 0);
  if (isMisfit && atHand.length > 0) {
    if (part.grainGroup && job.firstCut === 'y' && job.maxStages === 1)
      return 'one stage of rips cannot cut the parts apart';
    return atHand.every(({ defects }) => defects?.length)
      ? `${sizeText(shape)} fits nowhere between the defects of ${listOf(atHand.map(({ name }) => `"${name}"`))}`
      : `${sizeText(shape)} fits no stock once its halo and the grid are allowed for`;
  }
  if (fitting.length > 0) return shortageReason(job, fitting, part);

  const [untrimmed] = holding(allowed, false);
  const size = allowed.find((one) => untrimmed && holds(roomIn(job, untrimmed, false), one));
  if (size) return trimReason(job, untrimmed, size);
  if (part.length) {
    const longest = suitable.reduce((best, one) => ((one.length ?? 0) > (best.length ?? 0) ? one : best));
    return `${sizeText(shape)} is too long for the stock; the longest bar is ${text(toTicks(longest.length))}`;
  }
  const [turned] = holding([orientSize(allowed[0], { rotation: 90 })], true);
  if (turned) {
    return `its grain is locked, and ${sizeText(allowed[0])} fits the ${sizeText(roomIn(job, turned, true))} of "${turned.name}" only when turned`;
  }
  const largest = suitable
    .filter(isSheet)
    .reduce((best: SheetStock, one) => (one.width * one.height > best.width * best.height ? one : best));
  const whole = sizeText(roomIn(job, largest, false));
  const isNamedBySize = largest.name === formatSize(largest.width, largest.height, job.unit);
  return `${sizeText(shape)} is too large for the stock; ${isNamedBySize ? 'the largest sheet' : `"${largest.name}"`} is ${whole}`;
}
