import { Random } from '../../engine/search/toolkit/random.ts';

/** Up to six parts on stock a few units long, with any mix of the cutting constraints. All lengths are whole. */
export function tinyCuttingJob(seed) {
  const random = new Random(seed);
  const upTo = (least, most) => least + random.below(most - least + 1);
  const maybe = (odds, value) => (random.below(odds) === 0 ? value : undefined);
  const isLinear = random.below(4) === 0;
  const hasMaterials = random.below(4) === 0;
  const board = () => ({
    material: hasMaterials ? random.pick([undefined, 'oak', 'Oak ', 'ash']) : undefined,
  });
  const stock = Array.from({ length: upTo(1, 3) }, (_, index) => ({
    name: `stock ${index}`,
    ...(isLinear ? { length: upTo(9, 20) } : { width: upTo(5, 8), height: upTo(4, 7) }),
    cost: random.pick([0, 3, 4.5, 5, 7, 7, 10.1]),
    quantity: maybe(3, upTo(1, 2)),
    trim: maybe(4, [upTo(0, 1), upTo(0, 1), upTo(0, 1), 0]),
    defects: isLinear ? undefined : maybe(5, [[upTo(0, 4), upTo(0, 3), 1, upTo(1, 2)]]),
    ...board(),
  })).map((one) => (one.cost === 0 ? { ...one, quantity: 1, offcut: true } : one));
  const parts = [];
  const hasGroup = !isLinear && random.below(5) === 0;
  for (let left = upTo(3, 6); left > 0;) {
    const isFront = hasGroup && parts.length < 2;
    const quantity = isFront ? 1 : upTo(1, Math.min(3, left));
    left -= quantity;
    const size = isLinear
      ? { length: upTo(2, 9) }
      : { width: upTo(isFront ? 1 : 2, isFront ? 2 : 5), height: upTo(1, 4) };
    const own = isFront ? { grainGroup: 'fronts' } : { rotations: maybe(2, [0]), ...board() };
    parts.push({ name: `part ${parts.length}`, ...size, quantity, ...own });
  }
  const cuts = random.below(5) > 0 && {
    guillotine: true,
    maxStages: maybe(2, upTo(1, 4)),
    firstCut: maybe(3, random.pick(['x', 'y'])),
  };
  return {
    format: 'inlay-job/1',
    unit: 'none',
    goal: { kind: 'sheets', stock },
    spacing: maybe(2, 1),
    margin: maybe(8, 1),
    ...cuts,
    parts,
  };
}

function stagesOf(boxes, axis, kerf, mustSplit = false) {
  if (boxes.length < 2) return 0;
  const [low, size] = axis === 'x' ? ['x', 'width'] : ['y', 'height'];
  const isClear = (at) => boxes.every((box) => box[low] + box[size] + kerf <= at || box[low] >= at);
  const starts = [...new Set(boxes.map((box) => box[low]))].filter(isClear).sort((a, b) => a - b);
  if (starts.length === 1 && mustSplit) return Infinity;
  const strips = starts.map((at, index) =>
    boxes.filter((box) => box[low] >= at && box[low] < (starts[index + 1] ?? Infinity)),
  );
  return 1 + Math.max(...strips.map((strip) => stagesOf(strip, axis === 'x' ? 'y' : 'x', kerf, true)));
}

/** Tries every whole position of every part. */
function fits(job, stock, parts) {
  const materials = new Set(
    [stock, ...parts].map(({ material }) => material?.trim().toLowerCase()).filter(Boolean),
  );
  if (materials.size > 1 || parts.filter(({ grainGroup }) => grainGroup).length === 1) return false;
  const { spacing: kerf = 0, margin = 0, maxStages = 99 } = job;
  const [left, bottom, right, top] = stock.trim ?? [margin, margin, margin, margin];
  if (stock.length)
    return parts.reduce((sum, { length }) => sum + length + kerf, -kerf) <= stock.length - left - right;
  const area = parts.reduce((sum, { width, height }) => sum + (width + kerf) * (height + kerf), 0);
  if (area > (stock.width - left - right + kerf) * (stock.height - bottom - top + kerf)) return false;
  const meet = (a, b, gap) =>
    a.x < b.x + b.width + gap &&
    b.x < a.x + a.width + gap &&
    a.y < b.y + b.height + gap &&
    b.y < a.y + a.height + gap;
  const defects = (stock.defects ?? []).map(([x, y, width, height]) => ({ x, y, width, height }));
  const isSawable = (boxes) =>
    !job.guillotine ||
    (job.firstCut ? [job.firstCut] : ['x', 'y']).some((axis) => stagesOf(boxes, axis, kerf) <= maxStages);
  const place = (boxes) => {
    const part = parts[boxes.length];
    if (!part) return true;
    const before = boxes.at(-1);
    const turns =
      part.rotations || part.grainGroup ? [part] : [part, { width: part.height, height: part.width }];
    for (const { width, height } of turns) {
      for (let y = bottom; y + height <= stock.height - top; y++) {
        for (let x = left; x + width <= stock.width - right; x++) {
          if (part.grainGroup && before && (x !== before.x + before.width + kerf || y !== before.y)) continue;
          if (part === parts[boxes.length - 1] && 100 * y + x < 100 * before.y + before.x) continue;
          const box = { x, y, width, height };
          if (defects.some((defect) => meet(box, defect, 0)) || boxes.some((other) => meet(box, other, kerf)))
            continue;
          if (isSawable([...boxes, box]) && place([...boxes, box])) return true;
        }
      }
    }
    return false;
  };
  return place([]);
}

/** The least cost of any valid plan for a job of `tinyCuttingJob`, sharing no code with the engine. */
export function bruteForceCost(job) {
  const copies = job.parts.flatMap((part) => new Array(part.quantity).fill(part));
  const { stock } = job.goal;
  const known = new Map();
  const holds = (at, subset) => {
    const parts = copies.filter((_, index) => subset & (1 << index));
    const key = `${at} ${parts.map(({ name }) => name)}`;
    if (!known.has(key)) known.set(key, fits(job, stock[at], parts));
    return known.get(key);
  };
  const least = (waiting, counts) => {
    if (waiting === 0) return 0;
    let best = Infinity;
    for (let subset = waiting; subset > 0; subset = (subset - 1) & waiting) {
      if (!(subset & waiting & -waiting)) continue;
      for (const [at, { cost }] of stock.entries()) {
        if (counts[at] > 0 && cost < best && holds(at, subset))
          best = Math.min(best, cost + least(waiting ^ subset, counts.with(at, counts[at] - 1)));
      }
    }
    return best;
  };
  return least(
    (1 << copies.length) - 1,
    stock.map(({ quantity = Infinity }) => quantity),
  );
}
