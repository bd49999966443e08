import { singlePass, THESIS } from '../../toolkit/no-fit/single-pass.ts';
import { ORDER_OPTION } from '../../toolkit/no-fit/sizes.ts';

/** Algorithm 14: each part in turn goes to its bottom-left position. */
export const search = singlePass(
  { name: 'bl', title: 'Bottom-left', citation: THESIS, options: [ORDER_OPTION] },
  (order) => order.map((item) => [item]),
);
