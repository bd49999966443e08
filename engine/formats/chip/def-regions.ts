import { boundsOfPoints, boxArea } from '../../model/box.ts';
import type { Region } from '../../model/constraints/regions.ts';
import { toTicks } from '../../model/length.ts';
import { rectangleOf } from '../../model/shape.ts';
import type { DefComponent } from './def-components.ts';
import type { Die } from './def-die.ts';
import type { Def, DefGroup, DefRegion } from './def-reader.ts';
import { unescaped } from './name-matcher.ts';

/** A region without a TYPE must hold its members too, so it is read as a fence. */
export function regionOf({ name, points, type }: DefRegion, locate: Die['locate']): Region {
  const corners = points.map(locate).map(({ x, y }) => [toTicks(x), toTicks(y)] as const);
  const boxes = corners.flatMap((_, index) =>
    index % 2 === 0 ? [boundsOfPoints(corners.slice(index, index + 2))] : [],
  );
  return {
    name,
    kind: type === 'GUIDE' ? 'guide' : 'fence',
    boxes: boxes.filter((box) => boxArea(box) > 0).map(rectangleOf),
  };
}

/** Piece by piece rather than by a regular expression, which many stars would make slow. */
function matches(pattern: string, name: string): boolean {
  const pieces = pattern.split('*');
  const last = pieces.pop() ?? '';
  if (pieces.length === 0) return name === last;
  let at = 0;
  for (const [index, piece] of pieces.entries()) {
    const found = name.indexOf(piece, at);
    if (found < 0 || (index === 0 && found > 0)) return false;
    at = found + piece.length;
  }
  return name.length - last.length >= at && name.endsWith(last);
}

/** Returns the region that a component belongs in: its own, or else that of its group. */
export function regionFinder({
  groups,
}: Pick<Def, 'groups'>): (component: Pick<DefComponent, 'name' | 'region'>) => string | undefined {
  const listed = new Map<string, DefGroup>();
  const starred: [pattern: string, group: DefGroup][] = [];
  for (const group of groups.filter(({ region }) => region !== undefined)) {
    for (const pattern of group.patterns.map(unescaped)) {
      if (pattern.includes('*')) starred.push([pattern, group]);
      else listed.set(pattern, group);
    }
  }
  return ({ name, region }) => {
    const plain = unescaped(name);
    return region ?? (listed.get(plain) ?? starred.find(([pattern]) => matches(pattern, plain))?.[1])?.region;
  };
}
