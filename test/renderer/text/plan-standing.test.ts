import { expect, test } from 'vitest';
import { planStanding } from '../../../renderer/text/plan-standing.ts';

const [WHOLE, HALF] = [
  { name: 'whole', width: 10, height: 10 },
  { name: 'half', width: 10, height: 5 },
];
const PRICED = [
  { ...WHOLE, cost: 40 },
  { ...HALF, cost: 25 },
];

test.each([
  [[WHOLE], { cost: 300, optimal: true }, 'No plan uses fewer sheets'],
  [[WHOLE], { cost: 300, bound: 201 }, 'No plan uses fewer sheets'],
  [[WHOLE], { cost: 300, bound: 200 }, 'Another plan could save at most 1 sheet'],
  [[WHOLE, { ...HALF, offcut: true }], { cost: 100, optimal: true }, 'No plan uses fewer new sheets'],
  [[WHOLE, HALF], { cost: 300, bound: 290 }, 'Another plan could save at most 3.4% of the material'],
  [PRICED, { cost: 105, optimal: true }, 'No plan costs less'],
  [PRICED, { cost: 105, bound: 100 }, 'Another plan could save at most 5.00 (4.8%)'],
  [[PRICED[0]], { cost: 90, labourCost: 10, bound: 80 }, 'Another plan could save at most 10.00 (11.2%)'],
  [[WHOLE], { cost: 300 }, undefined],
  [[WHOLE], { cost: 300, optimal: true, unplaced: 1 }, undefined],
])('%j with %j', (stock, figures, text) => {
  const layout = { sheets: [{ stock: 'whole' }] };
  expect(planStanding({ goal: { kind: 'sheets', stock } }, layout, { unplaced: 0, ...figures })?.text).toBe(
    text,
  );
});
