import { boardLabel } from '../model/cutting/groups.ts';
import { isSheet, type SheetStock } from '../model/cutting/stock.ts';
import { orientationsOf, type Job, type Part, type Stock } from '../model/job.ts';
import { formatLength, formatLengthWithUnit, formatSize } from '../model/length-text.ts';
import { fromTicks, toTicks } from '../model/length.ts';
import { orientSize, type Size } from '../model/orientation.ts';
import { shapeOf } from '../model/shape.ts';
import { suits } from './target.ts';

const MOST_NAMED = 3;

function listOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const rest = distinct.length > MOST_NAMED ? ` and ${distinct.length - MOST_NAMED} more` : '';
  return distinct.slice(0, MOST_NAMED).join(', ') + rest;
}

function boardReason({ unit }: Job, stock: readonly Stock[], part: Part): string {
  const ofMaterial = stock.filter((one) => suits({ material: part.material }, one));
  if (ofMaterial.length === 0) {
    return `no stock is of the material "${part.material}"; there is ${listOf(stock.map(({ material }) => `"${material}"`))}`;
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

/** Why a part is left out of a plan. `isMisfit` says that it fits no stock at hand even alone. */
export function sheetReason(job: Job, stock: readonly Stock[], part: Part, isMisfit: boolean): string {
  const suitable = stock.filter(isSheet).filter((one) => suits(part, one));
  if (suitable.length === 0) return boardReason(job, stock, part);

  const text = (ticks: number): string => formatLengthWithUnit(fromTicks(ticks), job.unit);
  const sizeText = ({ width, height }: Size): string =>
    `${formatLength(fromTicks(width), job.unit)} × ${text(height)}`;
  const trim = toTicks(job.margin);
  const roomIn = ({ width, height }: SheetStock, margin: number): Size => ({
    width: Math.max(0, toTicks(width) - 2 * margin),
    height: Math.max(0, toTicks(height) - 2 * margin),
  });
  const holds = (room: Size, size: Size): boolean => size.width <= room.width && size.height <= room.height;
  const holding = (sizes: readonly Size[], margin: number): SheetStock[] =>
    suitable.filter((one) => sizes.some((size) => holds(roomIn(one, margin), size)));
  const shape = shapeOf(part);
  const allowed = orientationsOf(part).map((orientation) => orientSize(shape, orientation));

  const fitting = holding(allowed, trim);
  if (isMisfit && fitting.some(({ quantity }) => quantity !== 0)) {
    return `${sizeText(shape)} fits no stock once its halo and the grid are allowed for`;
  }
  if (fitting.length > 0) return shortageReason(job, fitting, part);

  const [untrimmed] = holding(allowed, 0);
  const size = allowed.find((one) => untrimmed && holds(roomIn(untrimmed, 0), one));
  if (size) {
    const room = roomIn(untrimmed, trim);
    const side = size.width > room.width ? 'width' : 'height';
    return `${text(size[side])} is longer than the ${text(room[side])} left of "${untrimmed.name}" after a ${text(trim)} trim`;
  }
  const [turned] = holding([orientSize(allowed[0], { rotation: 90 })], trim);
  if (turned) {
    return `its grain is locked, and ${sizeText(allowed[0])} fits the ${sizeText(roomIn(turned, trim))} of "${turned.name}" only when turned`;
  }
  const largest = suitable.reduce((best, one) =>
    one.width * one.height > best.width * best.height ? one : best,
  );
  const whole = sizeText(roomIn(largest, 0));
  const isNamedBySize = largest.name === formatSize(largest.width, largest.height, job.unit);
  return `${sizeText(shape)} is too large for the stock; ${isNamedBySize ? 'the largest sheet' : `"${largest.name}"`} is ${whole}`;
}
