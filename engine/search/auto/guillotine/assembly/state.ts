/*
 * A state is a run of 32-bit integers and a run of doubles:
 *
 *   header | a bit for each pose still to place | copies left of each repeated lot
 *   sums | the stack of open pieces
 */

/** Where the state's doubles start, and where its top piece does. Without open pieces, that is before the stack. */
export const SUMS: i32 = 0;
export const TOP: i32 = 1;
/** A hash of the parts placed, whatever their order. */
export const PLACED_HASH: i32 = 2;
/** Where the trail holds the last placement. */
export const LAST_STEP: i32 = 3;
export const AVAILABLE: i32 = 4;

/** Area that is neither covered nor in an open piece. */
export const WASTE: i32 = 0;
export const REWARD: i32 = 1;
export const WORTH: i32 = 2;
export const STACK: i32 = 4;

/* A piece is what remains of a strip whose cuts are of stage `STAGE`; `ON_X` is 1 if they are vertical. */
export const X: i32 = 0;
export const Y: i32 = 1;
export const WIDTH: i32 = 2;
export const HEIGHT: i32 = 3;
export const STAGE: i32 = 4;
export const ON_X: i32 = 5;
export const PIECE_LENGTH: i32 = 6;
