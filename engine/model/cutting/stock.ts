import type { Job, Part, Stock } from '../job.ts';
import type { Size } from '../orientation.ts';

export type SheetStock = Stock & { width: number; height: number };
export type BarStock = Stock & { length: number };
export type LinearPart = Part & { length: number };

/** Left, bottom, right and top. */
export type Trim = [number, number, number, number];

export function isBar(stock: Stock): stock is BarStock {
  return stock.length !== undefined;
}

export function isSheet(stock: Stock): stock is SheetStock {
  return stock.length === undefined && stock.width !== undefined && stock.height !== undefined;
}

export function isLinear(part: Part): part is LinearPart {
  return part.length !== undefined;
}

/** A bar is as wide as it is long, and has no height. */
export function stockSize({ length, width = length ?? 0, height = 0 }: Stock): Size {
  return { width, height };
}

export function stockOf({ goal }: Job): readonly Stock[] {
  return goal.kind === 'sheets' ? goal.stock : [];
}

export function stockNamed(job: Job, name: string | undefined): Stock | undefined {
  return name === undefined ? undefined : stockOf(job).find((stock) => stock.name === name);
}

/** The stock's own trim, or else the job's margin all round. */
export function trimOf({ margin = 0 }: Job, stock: Stock | undefined): Trim {
  return stock?.trim ?? [margin, margin, margin, margin];
}

/** "Birch" and "birch " are one material. No material gives the empty key. */
export function materialKey(material: string | undefined): string {
  return material?.trim().toLowerCase() ?? '';
}
