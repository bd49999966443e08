import type { LogicEstimate } from '../../engine/model/chip/logic-estimate.ts';
import type { Unit } from '../../engine/model/length.ts';
import type { FigureRow } from '../text/figure-rows.ts';
import { formatNumber, formatTotalLength } from '../text/format.ts';

export const WITH_CELLS = 'Wirelength with cells';

/** The estimate's figures. Past 100% the cells do not fit, or the wires do not. */
export function logicRows({ wirelength, congestion, utilization }: LogicEstimate, unit: Unit): FigureRow[] {
  const share = (label: string, value: number): FigureRow => ({
    label,
    value: `${formatNumber(100 * value, 1, 1)}%`,
    isAlarming: value > 1,
  });
  return [
    { label: WITH_CELLS, value: formatTotalLength(wirelength, unit) },
    share('Cell utilization', utilization),
    ...(congestion === undefined ? [] : [share('Congestion', congestion)]),
  ];
}
