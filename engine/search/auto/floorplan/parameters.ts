// The floorplanner's tuning numbers. The kernel compiles this file too, so it holds nothing but plain numbers.

// Moves. Lengths are in the sides of a typical block.

export const TRIES_PER_VISIT = 13;
/** The shares of the tries; the rest are swaps. A soft block also tries to reshape after this share of them. */
export const SHIFT_SHARE = 0.41;
export const SNAP_SHARE = 0.1;
export const TURN_SHARE = 0.05;
export const JUMP_SHARE = 0.04;
export const RESHAPE_SHARE = 0.25;
export const MAX_SHIFT = 0.55;
/** Of jumps and swaps. */
export const REACH = 4.4;
/** A swap takes the likest in size of this many blocks. */
export const PARTNER_DRAWS = 3;
export const PUSHES_PER_VISIT = 4;
/** The shallowest overlap still costs this share of its area, so that it pays to clear it. */
export const MIN_SQUEEZE = 0.22;
/** A block's overlap is weighted by its side to this power, so that the large ones find their places first. */
export const STIFFNESS_POWER = 0.33;

// Cooling. Temperatures are in a typical block's pull times its side, and prices in its pull over its side.

export const FIRST_TEMPERATURE = 0.8;
export const LAST_TEMPERATURE = 0.07;
/** A low price of overlap keeps the floor fluid, and leaves it to the pairs' weights to drive the overlap out. */
export const FIRST_PRICE = 7.5;
export const LAST_PRICE = 11;
/**
 * A short run has no time to work off much overlap, so its wires count for less: its temperature and price are
 * multiplied by a haste, which grows from 1 to the most between these two lengths.
 */
export const HASTE_MOST = 1.6;
export const HASTE_FROM = 900;
export const HASTE_TO = 200;
/** Before this phase all pairs of blocks pay alike. */
export const GUIDED_FROM = 0.25;
export const SWEEPS_PER_REWEIGHING = 4;
/** What a reweighing multiplies the weights of overlapping pairs by, and those of all pairs. */
export const COOLING_RAISE = 1.16;
export const COOLING_DECAY = 0.976;

// Settling. Gentle guidance spares the wires. Firm guidance scrambles them, but frees a floor that is stuck.

export const GENTLE_RAISE = 1.08;
export const GENTLE_DECAY = 0.988;
export const FIRM_RAISE = 1.3;
export const FIRM_DECAY = 0.97;
/** A block that overlaps nothing moves once in this many sweeps, to make room. */
export const IDLE_SWEEPS = 4;
/** The pressure grows by e to this power over the length of a leg. */
export const PRESSURE_RATE = 1.2;
/** Most runs settle before the pressure is this high. One that has not counts as stuck. */
export const SETTLING_PRESSURE = 200;
/** Pressure beyond this changes nothing, since wires no longer count. */
export const MAX_PRESSURE = 10000;
/** The sweeps that a run may make under the most pressure before it fails. */
export const PATIENCE = 3000;
/** When a run is stuck, a die that may grow does so, by this share every so many sweeps. */
export const DIE_GROWTH = 0.002;
/** The temperature falls by the pressure to this power. */
export const SETTLING_CHILL = 0.09;

// Polishing, which cools from one temperature to the other and then takes only gains.

export const FIRST_POLISH_TEMPERATURE = 0.12;
export const LAST_POLISH_TEMPERATURE = 0.0005;
/** Of the length of the run; and the same in a loose die. */
export const POLISH_SHARE = 0.03;
export const MIN_POLISH_VISITS = 1500;

// The analytic placement that a run starts from.

export const MAX_SEED_ROUNDS = 24;
/** Rounds times blocks, so that a huge job still starts promptly. */
export const MAX_SEED_WORK = 40000;
export const RELAXATIONS_PER_ROUND = 3;

// The schedule. Lengths are in sweeps of cooling.

export const MIN_LENGTH = 50;
/** A run that is late settles at this pace, since it is worth nothing until it has. */
export const MIN_SETTLING_LENGTH = 20;
/** A lane's first run is as long as it has blocks, up to this. */
export const MAX_FIRST_LENGTH = 150;
/** A whole run takes about this many times its length. */
export const RUN_COST = 4;
/** A first run that would take more of the budget than this is stretched to be the only one. */
export const MAX_FIRST_SHARE = 0.04;
/** The second lane spends more on one, so that a good layout shows early. */
export const MAX_PREVIEW_SHARE = 0.2;
export const LENGTH_GROWTH = 6;
/** Beyond this, several runs do better than one. */
export const MAX_LENGTH_PER_BLOCK = 120;
/** The shares of its time by which the last run is to have cooled, and to have settled. */
export const COOLED_BY = 0.36;
export const SETTLED_BY = 0.82;
/** The pressure that the last run plans to have reached by then. */
export const PLANNED_PRESSURE = 100;
/** A sweep of settling costs about this much of a full one. */
export const SETTLING_COST = 0.7;
/** About 20 ms. A visit counts as this much, and a net as its pins. */
export const WORK_PER_TASK = 2500000;
export const WORK_PER_VISIT = 160;

// The planner.

/** A budget of steps is shared among no more lanes than get this many sweeps each. */
export const MIN_SWEEPS_PER_LANE = 4000;
/** Until this progress the dense search may change which parts are placed; the rest goes to their wires. */
export const DENSE_UNTIL = 0.7;
/** If no run has settled by this progress, which is past `SETTLED_BY`, the first lane polishes the best layout instead. */
export const LAST_RESORT_FROM = 0.9;
/** Of the runs of full length, this share reheats the best layout, to this phase; the others start afresh. */
export const REHEATED_SHARE = 0.3;
export const REHEATED_PHASE = 0.6;
/** Of a die that may have any size, among hard blocks and among soft ones. */
export const MIN_WHITESPACE = 0.02;
export const MIN_SOFT_WHITESPACE = 0.005;

// Slicing soft blocks.

/** Blocks times tries, in one task. */
export const SLICING_WORK_PER_TASK = 4000;
/** The blocks that a tree may look at again, for each that it has, when a branch misses an aspect range. */
export const SLICING_RETRIES_PER_BLOCK = 60;
/** Rounds of sharing out the width by the room that each branch really took. */
export const SLICING_ROUNDS = 4;
/** Without wires, a layout that wastes less than this share ends the search. */
export const NEGLIGIBLE_WASTE = 0.0001;
/** Until the waste is below this, dies far from square are tried too. */
export const SMALL_WASTE = 0.001;
