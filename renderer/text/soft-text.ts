import { InputError } from '../../engine/model/input-error.ts';
import type { Part } from '../../engine/model/job.ts';
import { unitNamed } from '../../engine/model/length-text.ts';
import { convertLength, type Unit } from '../../engine/model/length.ts';
import { DEFAULT_ASPECT } from '../../engine/model/soft-shape.ts';
import { readDecimal } from '../../engine/model/typed-number.ts';

function readPlain(text: string): number {
  const ratio = readDecimal(text.trim());
  return ratio ? Number(ratio.numerator) / Number(ratio.denominator) : NaN;
}

/** Takes `40000`, `200*200` or `0.04 mm²`. The result is in square `unit`s. */
export function readArea(text: string, unit: Unit, bareUnit: Unit = unit): number {
  const [, digits = text, word] = /^(.*?)\s*(\p{L}+)\^?[2²]$/u.exec(text) ?? [];
  const named = word && unitNamed(word);
  const amount = (named ? digits : text)
    .split(/[*×x]/)
    .reduce((product, factor) => product * readPlain(factor), 1);
  if (Number.isNaN(amount)) throw new InputError(`"${text}" is not an area`);
  if (named && unit === 'none') throw new InputError(`"${text}" has a unit, but the job has none`);
  const ratio = convertLength(1e9, named || bareUnit, unit) / 1e9;
  return Number((amount * ratio ** 2).toPrecision(15));
}

export function aspectText(aspect: Part['aspect']): string {
  const ratioText = (ratio: number): string => {
    const short = Number(ratio.toPrecision(4));
    return short !== ratio && Number.isInteger(1 / ratio) ? `1/${1 / ratio}` : String(short);
  };
  return (aspect ?? DEFAULT_ASPECT).map(ratioText).join(' – ');
}

/** Takes `0.5 – 2`, `1/3 to 3` or `1:2; 2:1`. One ratio is the limit both ways. */
export function readAspect(text: string): Part['aspect'] {
  if (text === '') return undefined;
  const ratios = text.split(/\s*(?:[-–;]|\.\.|to|,\s)\s*|\s+/).map((ratio) => {
    const [above, below = '1', ...more] = ratio.split(/[:/]/);
    return more.length > 0 ? NaN : readPlain(above) / readPlain(below);
  });
  if (ratios.length > 2 || !ratios.every((ratio) => ratio > 0 && Number.isFinite(ratio)))
    throw new InputError(`"${text}" is not a range of ratios, such as 0.5 – 2`);
  const [first, second = 1 / first] = ratios;
  return [Math.min(first, second), Math.max(first, second)];
}
