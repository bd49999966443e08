import { describeRuns } from '../number-runs.ts';

/** Such as `lines 3, 6–9`. */
export function lineNames(lines: readonly number[]): string {
  return `${lines.length === 1 ? 'line' : 'lines'} ${describeRuns(lines.toSorted((a, b) => a - b))}`;
}

/** Remarks about rows, each made once with all its lines. */
export class LineNotes {
  private readonly lines = new Map<string, number[]>();

  add(line: number, remark: string): void {
    if (!this.lines.get(remark)?.push(line)) this.lines.set(remark, [line]);
  }

  list(): string[] {
    return [...this.lines].map(([remark, lines]) => `${lineNames(lines)}: ${remark}`);
  }
}
