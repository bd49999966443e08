import { Random } from '../../engine/search/toolkit/random.ts';

const BOARDS = {
  carcase: { material: 'chipboard', thickness: 18 },
  front: { material: 'veneer', thickness: 19 },
  back: { material: 'hardboard', thickness: 4 },
};

/** A room of base, wall and tall cabinets in three materials, for a saw with a 3.2 mm kerf. */
export function cabinetJob(seed, cabinets, fields = {}) {
  const random = new Random(seed);
  const depth = random.pick([510, 540, 580]);
  const kinds = [
    { height: random.pick([700, 740, 780]), depth, shelves: 1, rails: 2 },
    { height: random.pick([600, 700, 900]), depth: random.pick([300, 330]), shelves: 2, rails: 0 },
    { height: random.pick([1950, 2150]), depth, shelves: 4, rails: 0 },
  ];
  const parts = new Map();
  const add = (role, width, height, quantity, board) => {
    const name = `${role} ${width} x ${height}`;
    const rotations = board === 'front' ? [0, 180] : undefined;
    const before = parts.get(name)?.quantity ?? 0;
    if (quantity > 0)
      parts.set(name, { name, width, height, quantity: before + quantity, rotations, ...BOARDS[board] });
  };
  for (let cabinet = 0; cabinet < cabinets; cabinet++) {
    const { height, depth, shelves, rails } = kinds[random.pick([0, 0, 0, 1, 1, 2])];
    const width = random.pick([400, 500, 600, 600, 900]);
    const doors = width > 600 ? 2 : 1;
    add('side', height, depth, 2, 'carcase');
    add('deck', width - 36, depth, rails > 0 ? 1 : 2, 'carcase');
    add('rail', width - 36, 90, rails, 'carcase');
    add('shelf', width - 38, depth - 25, shelves, 'carcase');
    add('door', height - 3, width / doors - 3, doors, 'front');
    add('back', height - 6, width - 6, 1, 'back');
  }
  const stock = Object.entries(BOARDS).map(([name, board]) => ({
    name,
    width: 2800,
    height: 2070,
    cost: 1,
    ...board,
  }));
  return {
    format: 'inlay-job/1',
    unit: 'mm',
    goal: { kind: 'sheets', stock },
    guillotine: true,
    spacing: 3.2,
    margin: 10,
    parts: [...parts.values()],
    ...fields,
  };
}
