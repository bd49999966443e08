import { Random } from '../../engine/search/toolkit/random.ts';

/** A rectangle sawn at random into so many parts, which therefore fill it, with guillotine cuts. */
export function puzzle(width, height, count, seed) {
  const random = new Random(seed);
  const parts = [{ width, height }];
  while (parts.length < count) {
    const whole = parts.sort((a, b) => a.width * a.height - b.width * b.height).pop();
    const side = whole.width > whole.height ? 'width' : 'height';
    const at = 1 + random.below(whole[side] - 1);
    parts.push({ ...whole, [side]: at }, { ...whole, [side]: whole[side] - at });
  }
  return parts.map((size, index) => ({ name: `p${index}`, ...size }));
}

export const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);

export const meanOf = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;
