import { blockages } from './blockages.ts';
import type { Constraint } from './constraint.ts';
import { fixed } from './fixed.ts';
import { margin } from './gaps.ts';
import { groups } from './groups.ts';
import { guillotine } from './guillotine.ts';
import { keepToEdges } from './keep-to-edges.ts';
import { logic } from './logic.ts';
import { nets } from './nets.ts';
import { pinClearance, tracks } from './pin-access.ts';
import { polygon } from './polygon.ts';
import { regions } from './regions.ts';
import { softBlocks } from './soft.ts';
import { symmetries } from './symmetry.ts';
import { grainGroups, linearParts, stockRules } from './stock.ts';

/** In the order in which their issues are reported. */
export const CONSTRAINTS: readonly Constraint[] = [
  stockRules,
  linearParts,
  grainGroups,
  margin,
  guillotine,
  fixed,
  blockages,
  nets,
  keepToEdges,
  polygon,
  regions,
  softBlocks,
  groups,
  symmetries,
  pinClearance,
  tracks,
  logic,
];
