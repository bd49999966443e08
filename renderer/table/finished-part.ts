import { deductBanding, restoreBanding, withOversize } from '../../engine/model/cutting/banding.ts';
import type { Part } from '../../engine/model/job.ts';
import { withField } from './column.ts';

function isWholeRectangle({ width, height }: Part): boolean {
  return width !== undefined && height !== undefined;
}

/** The table shows and takes finished sizes, while the job holds sizes as sawn. */
export function finishedPart(part: Part): Part {
  const banded =
    part.bandingDeducted && isWholeRectangle(part)
      ? { ...restoreBanding(part), bandingDeducted: true }
      : part;
  return part.oversize ? { ...withOversize(banded, undefined), oversize: part.oversize } : banded;
}

/** Undoes `finishedPart`. */
export function sawnPart(part: Part): Part {
  const grown = part.oversize ? withOversize(withField(part, 'oversize', undefined), part.oversize) : part;
  if (!part.bandingDeducted || !part.banding || !isWholeRectangle(part)) return grown;
  return deductBanding(withField(grown, 'bandingDeducted', undefined));
}
