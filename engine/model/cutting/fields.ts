import * as z from 'zod';
import { gap, label, name, size } from '../field-types.ts';

const band = z.strictObject({ name, thickness: gap.optional() }).optional();

export const cuttingPartFields = {
  /** With the material, it decides which parts may share a sheet. */
  thickness: size.optional(),
  /** Edge banding on the sides of the unturned part. `width` and `height` are always the size as sawn. */
  banding: z.strictObject({ left: band, bottom: band, right: band, top: band }).optional(),
  /** The bands' thickness has been taken off `width` and `height`, so the finished part is that much larger. */
  bandingDeducted: z.boolean().optional(),
  note: label.optional(),
};

export const cuttingStockFields = {
  thickness: size.optional(),
  /** A remnant of an earlier job, to be used before whole sheets. */
  offcut: z.boolean().optional(),
};

export const cuttingJobFields = {
  /** Waste at least this large, either way round, is an offcut worth keeping. */
  minOffcut: z.strictObject({ width: size, height: size }).optional(),
};
